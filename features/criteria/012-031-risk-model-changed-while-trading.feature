Feature: Changing the risk model of a trading market resets its bounds at once

  Scenario Outline: A change to <model> clears the history and gives new bounds in the same block
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    And the bounds are, to within 0.05:
      | reference | min    | max  |
      | 1000      | 959.45 | 1042 |
    When the risk model is changed to <model>
    Then the bounds are, to within 0.05:
      | reference | min   | max   |
      | 1020      | <min> | <max> |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    @0032-PRIM-012
    Examples:
      | product | model                       | min     | max     | inside | outside |
      | future  | volatility 0.5              | 1006.05 | 1034.11 | 1034   | 1034.2  |
      | future  | volatility 3                | 938.71  | 1107.19 | 938.8  | 938.6   |
      | future  | volatility 1.5 and drift 50 | 984.24  | 1068.92 | 1068.8 | 1069    |

    @0032-PRIM-031
    Examples:
      | product | model                       | min     | max     | inside | outside |
      | spot    | volatility 0.5              | 1006.05 | 1034.11 | 1034   | 1034.2  |
      | spot    | volatility 3                | 938.71  | 1107.19 | 938.8  | 938.6   |
      | spot    | volatility 1.5 and drift 50 | 984.24  | 1068.92 | 1068.8 | 1069    |

  Scenario Outline: A change to the <parameter>, which has no part in the bounds, resets them too
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the risk model is changed to volatility 1.5 and <parameter> <value>
    Then the bounds are, to within 0.05:
      | reference | min    | max     |
      | 1020      | 978.64 | 1062.84 |
    And a trade at 1062.8 goes through

    @0032-PRIM-012
    Examples:
      | product | parameter     | value  |
      | future  | interest rate | 0.01   |
      | future  | tau           | 0.0002 |
      | future  | risk aversion | 0.01   |

    @0032-PRIM-031
    Examples:
      | product | parameter     | value  |
      | spot    | interest rate | 0.01   |
      | spot    | tau           | 0.0002 |
      | spot    | risk aversion | 0.01   |
