@0032-PRIM-015 @0032-PRIM-034 @shows:positive-horizon
Feature: A horizon must be positive

  Scenario Outline: A horizon of <horizon> is refused, in a new market and in an update
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | extension |
      | 1h        | 0.99        | 60s       |
      | <horizon> | 0.95        | 30s       |
      | 2h        | 0.999       | 5m        |
    Then it is refused
    And the market does not exist
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then it is refused
    And the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1s      | 0.95        | 30s       |
    Then it is accepted

    Examples:
      | product | horizon |
      | future  | 0s      |
      | future  | -1s     |
      | spot    | 0s      |
      | spot    | -1s     |

  @shows:triggers-accepted
  Scenario Outline: A horizon of <horizon> is accepted
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then the triggers are:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |

    Examples:
      | product | horizon |
      | future  | 1s      |
      | spot    | 1s      |

  Scenario Outline: A horizon of <horizon> is refused in the network's default
    When the network's default triggers are:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then it is refused
    When the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then it is accepted

    Examples:
      | horizon |
      | 0s      |
      | -1s     |

  @except:spec-2023
  Scenario Outline: A model-free trigger's horizon of <horizon> is refused too
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | down factor | up factor | extension |
      | 1h        | 0.99        |             |           | 60s       |
      | <horizon> |             | 0.9         | 1.1       | 30s       |
    Then it is refused
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 1s      |             | 0.9         | 1.1       | 30s       |
    When the triggers are changed to:
      | horizon   | probability | down factor | up factor | extension |
      | 1h        | 0.99        |             |           | 60s       |
      | <horizon> |             | 0.9         | 1.1       | 30s       |
    Then it is refused
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2s      |             | 0.9         | 1.1       | 30s       |
    Then it is accepted

    Examples:
      | product | horizon |
      | future  | 0s      |
      | future  | -1s     |
      | spot    | 0s      |
      | spot    | -1s     |
