@0032-PRIM-012 @0032-PRIM-031 @shows:reset-on-update
Feature: Changing the risk model of a trading market resets its bounds at once

  Scenario Outline: A change to <model> clears the history and gives new bounds in the same block
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    And the bounds are, to within 0.1:
      | reference | min    | max  |
      | 1000      | 959.45 | 1042 |
    When the risk model is changed to <model>
    Then the bounds are, to within 0.1:
      | reference | min   | max   |
      | 1020      | <min> | <max> |
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | product | model          | min     | max     | outside |
      | future  | volatility 0.5 | 1006.05 | 1034.11 | 1034.2  |
      | future  | volatility 3   | 938.71  | 1107.15 | 938.6   |
      | spot    | volatility 0.5 | 1006.05 | 1034.11 | 1034.2  |
      | spot    | volatility 3   | 938.71  | 1107.15 | 938.6   |

  Scenario Outline: A change to the <parameter>, which has no part in the bounds, resets them too
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the risk model is changed to volatility 1.5 and <parameter> <value>
    Then the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1020      | 978.64 | 1062.84 |
    And a trade at 1062.7 goes through

    Examples:
      | product | parameter     | value  |
      | future  | interest rate | 0.01   |
      | future  | tau           | 0.0002 |
      | future  | risk aversion | 0.01   |
      | spot    | interest rate | 0.01   |
      | spot    | tau           | 0.0002 |
      | spot    | risk aversion | 0.01   |

  Scenario Outline: The least change to the drift resets them too
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 980 goes through
    And 10s pass
    When the risk model is changed to volatility 1.5 and drift 0.000001
    Then a trade at 940.4 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: So does a change to another kind of model
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the risk model is changed to moves of 10 down and 80 up
    Then the bounds are, to within 0.01:
      | reference | min  | max  |
      | 1020      | 1010 | 1100 |
    And a trade at 1099.9 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: A model-free trigger is reset too, although it makes no use of the model
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the risk model is changed to volatility 3
    Then a trade at 1040.4 goes through

    Examples:
      | product |
      | future  |
      | spot    |
