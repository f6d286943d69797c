@0032-PRIM-001 @0032-PRIM-022 @shows:triggers-queried
Feature: A market's triggers can be queried

  Scenario Outline: Each market answers with its own triggers
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then the triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    When we turn to the market "1"
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: The answer holds through trading and an auction, and follows an update
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    When a buyer and a seller meet at 1050
    And 10s pass
    Then the market is in a price auction
    And the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    When 60s pass
    And the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    Then the triggers are:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:bounds-published
  Scenario Outline: Triggers in no order, and with a horizon in common, each have their own bounds
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 2h      | 0.99        | 5m        |
      | 1h      | 0.99        | 60s       |
      | 1h      | 0.9999999   | 90s       |
    And the market opened at 1000
    Then the triggers are:
      | horizon | probability | extension |
      | 2h      | 0.99        | 5m        |
      | 1h      | 0.99        | 60s       |
      | 1h      | 0.9999999   | 90s       |
    And the bounds are, to within 0.1:
      | horizon | probability | extension | min    | max     |
      | 2h      | 0.99        | 5m        | 943.07 | 1059.83 |
      | 1h      | 0.99        | 60s       | 959.45 | 1042    |
      | 1h      | 0.9999999   | 90s       | 918.08 | 1088.9  |

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: The answer has the model-free triggers too
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.1       | 5m        |
    Then the triggers are:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.1       | 5m        |

    Examples:
      | product |
      | future  |
      | spot    |
