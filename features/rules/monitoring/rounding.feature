Feature: Rounding never makes a bound wider
  Around 1000 the 1h trigger's range is 959.4493 to 1041.9971.

  Scenario Outline: With a tick of 5, <inside> trades and <outside> does not
    Given the next market has:
      | tick |
      | 5    |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | inside | outside |
      | 1040   | 1045    |
      | 960    | 955     |

  @decision
  Scenario Outline: With a tick of <tick>, the bounds are <min> and <max>, and both are valid
    Given the next market has:
      | tick   |
      | <tick> |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min   | max   |
      | <min> | <max> |
    And a trade at <min> goes through
    And a trade at <max> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | tick  | min    | max      | outside  |
      | 0.001 | 959.45 | 1041.997 | 1041.998 |
      | 0.01  | 959.45 | 1041.99  | 1042     |
      | 0.01  | 959.45 | 1041.99  | 959.44   |
      | 0.25  | 959.5  | 1041.75  | 1042     |
      | 1     | 960    | 1041     | 959      |

  @decision
  Scenario: An asset with more decimals than the market does not make the bounds finer
    Given the next market has:
      | tick | asset decimals |
      | 0.1  | 6              |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min   | max    |
      | 959.5 | 1041.9 |
