Feature: A market proposed without triggers takes the network's default as it then stands
  Around 1000 the 10m trigger allows 987.25 to 1012.88.

  Scenario Outline: A changed default reaches new markets, and no others
    Given the network's default triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a <product> market with volatility 1.5 and the default triggers
    And the market opened at 1000
    When the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
      | 20m     | 0.95        | 45s       |
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a trade at 1013 goes through
    Given a <product> market with volatility 1.5 and the default triggers
    And the market opened at 1000
    Then the triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
      | 20m     | 0.95        | 45s       |
    And a trade at 1012.8 goes through
    When a buyer and a seller meet at 1013
    Then the market is in a price auction of 30s

    @0032-PRIM-010
    Examples:
      | product |
      | future  |

    @0032-PRIM-029
    Examples:
      | product |
      | spot    |

  Scenario Outline: A market with triggers of its own takes none from the default
    Given the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a trade at 1013 goes through

    @0032-PRIM-010
    Examples:
      | product |
      | future  |

    @0032-PRIM-029
    Examples:
      | product |
      | spot    |
