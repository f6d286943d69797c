@0032-PRIM-017 @0032-PRIM-036 @shows:positive-extension
Feature: An auction extension must be positive

  Scenario Outline: An extension of <extension> is refused, in a new market and in an update
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension   |
      | 1h      | 0.99        | 60s         |
      | 10m     | 0.95        | <extension> |
      | 2h      | 0.999       | 5m          |
    Then it is refused
    And the market does not exist
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon | probability | extension   |
      | 10m     | 0.95        | <extension> |
    Then it is refused
    And the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    When the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 1s        |
    Then it is accepted

    Examples:
      | product | extension |
      | future  | 0s        |
      | future  | -1s       |
      | spot    | 0s        |
      | spot    | -1s       |

  @shows:triggers-accepted
  Scenario Outline: An extension of <extension> is accepted
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension   |
      | 10m     | 0.95        | <extension> |
    Then the triggers are:
      | horizon | probability | extension   |
      | 10m     | 0.95        | <extension> |

    Examples:
      | product | extension |
      | future  | 1s        |
      | spot    | 1s        |

  Scenario Outline: An extension of <extension> is refused in the network's default
    When the network's default triggers are:
      | horizon | probability | extension   |
      | 10m     | 0.95        | <extension> |
    Then it is refused
    When the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then it is accepted

    Examples:
      | extension |
      | 0s        |
      | -1s       |

  @except:spec-2023
  Scenario Outline: A model-free trigger's extension of <extension> is refused too
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension   |
      | 1h      | 0.99        |             |           | 60s         |
      | 10m     |             | 0.9         | 1.1       | <extension> |
    Then it is refused
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 10m     |             | 0.9         | 1.1       | 1s        |
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension   |
      | 1h      | 0.99        |             |           | 60s         |
      | 10m     |             | 0.9         | 1.1       | <extension> |
    Then it is refused
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 10m     |             | 0.9         | 1.1       | 2s        |
    Then it is accepted

    Examples:
      | product | extension |
      | future  | 0s        |
      | future  | -1s       |
      | spot    | 0s        |
      | spot    | -1s       |
