@0032-PRIM-016 @0032-PRIM-035 @shows:probability-range
Feature: A probability must lie between 0.9 and 1
  The spec gives two answers for 0.9 itself, so that is among the decisions.

  Scenario Outline: A probability of <probability> is refused, in a new market and in an update
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability   | extension |
      | 1h      | 0.99          | 60s       |
      | 10m     | <probability> | 30s       |
      | 2h      | 0.999         | 5m        |
    Then it is refused
    And the market does not exist
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon | probability   | extension |
      | 10m     | <probability> | 30s       |
    Then it is refused
    And the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    When the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then it is accepted

    Examples:
      | product | probability |
      | future  | -0.95       |
      | future  | 0           |
      | future  | 0.8999      |
      | future  | 1           |
      | future  | 1.01        |
      | spot    | -0.95       |
      | spot    | 0           |
      | spot    | 0.8999      |
      | spot    | 1           |
      | spot    | 1.01        |

  @shows:triggers-accepted
  Scenario Outline: A probability of <probability> is accepted
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability   | extension |
      | 10m     | <probability> | 30s       |
    Then the triggers are:
      | horizon | probability   | extension |
      | 10m     | <probability> | 30s       |

    Examples:
      | product | probability |
      | future  | 0.9001      |
      | future  | 0.9999999   |
      | spot    | 0.9001      |
      | spot    | 0.9999999   |

  Scenario Outline: A probability of <probability> is refused in the network's default
    When the network's default triggers are:
      | horizon | probability   | extension |
      | 10m     | <probability> | 30s       |
    Then it is refused
    When the network's default triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then it is accepted

    Examples:
      | probability |
      | 0.8999      |
      | 1           |
