Feature: The log-normal model's bounds
  They are the reference times exp((drift − volatility² / 2) t ∓ z × volatility × √t), where t is the
  horizon in years and z is the standard normal quantile at (1 + probability) / 2.

  @shows:model-based-bounds
  Scenario Outline: Volatility <volatility> and drift <drift>, over <horizon> at <probability>
    Given a future market with volatility <volatility> and drift <drift> and the triggers:
      | horizon   | probability   | extension |
      | <horizon> | <probability> | 60s       |
    And the market opened at 1000
    Then the bounds are, to within 0.3:
      | min   | max   |
      | <min> | <max> |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | volatility | drift | horizon | probability | min    | max     | inside | outside |
      | 1.5        | 0     | 1h      | 0.95        | 968.97 | 1031.76 | 1031.6 | 1031.9  |
      | 1.5        | 0     | 1h      | 0.9999999   | 918.09 | 1088.94 | 918.2  | 917.9   |
      | 0.5        | 0     | 1d      | 0.99        | 934.52 | 1069.34 | 1069.2 | 1069.5  |
      | 1.5        | 0     | 1d      | 0.99        | 814.45 | 1220.28 | 814.7  | 814.3   |

    @extreme
    Examples: Large drifts
      | volatility | drift | horizon | probability | min    | max     | inside | outside |
      | 1.5        | 2     | 1d      | 0.99        | 818.92 | 1226.98 | 1226.7 | 1227.2  |
      | 1.5        | -2    | 1d      | 0.99        | 810    | 1213.62 | 810.2  | 809.8   |

  @shows:model-based-bounds
  Scenario Outline: Over a month, <inside> trades and <outside> does not
    The range is 684.29 to 1431.66. Without the term in volatility² it would be 691.36 to 1446.44.

    Given a future market with volatility 0.5 and the triggers:
      | horizon | probability | extension |
      | 30d     | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples:
      | inside | outside |
      | 1431   | 1432    |
      | 685    | 684     |

  @decision @open:year-length
  Scenario: A horizon is in seconds, and a year has 365.25 days
  A year of 365 days would give 585.47 to 1641.03.

    Given a future market with volatility 0.2 and the triggers:
      | horizon   | probability | extension |
      | 31557600s | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min    | max     |
      | 585.58 | 1640.77 |
