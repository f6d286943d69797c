@0032-PRIM-010 @0032-PRIM-029 @shows:default-triggers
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

    Examples:
      | product |
      | future  |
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

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: An update that names no triggers takes none from the default
    Given the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the risk model is changed to volatility 3
    And 10s pass
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a trade at 1080 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: A default trigger that has fired in one market still guards another
    Given the network's default is 1 trigger
    And a <product> market with volatility 1.5 and the default triggers
    And the market opened at 1000
    And a <product> market with volatility 1.5 and the default triggers
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    When we turn to the market "1"
    Then a trade at 1010 goes through
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of 60s

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: The default may have model-free triggers too
    Given the network's default triggers are:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And a <product> market with volatility 1.5 and the default triggers
    And the market opened at 1000
    Then a trade at 1020 goes through
    When a buyer and a seller meet at 1020.01
    Then the market is in a price auction of 5m

    Examples:
      | product |
      | future  |
      | spot    |
