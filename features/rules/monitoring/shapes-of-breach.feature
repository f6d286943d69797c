@shows:transaction-checked
Feature: A breach counts however far it goes, and wherever it lies
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Scenario Outline: A price of <price> is a breach too
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at <price>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | price  |
      | 100000 |
      | 1      |

  Scenario: Only the sixth fill of a sweep is out of bounds
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | a     | sell | 1    | 1001  |
      | b     | sell | 1    | 1002  |
      | c     | sell | 1    | 1003  |
      | d     | sell | 1    | 1004  |
      | e     | sell | 1    | 1005  |
      | far   | sell | 1    | 1050  |
      | sweep | buy  | 6    | 1050  |
    Then the market is in a price auction of 60s
    And there are no new trades

  Scenario: Only the middle trigger of three is breached
    The 50m trigger allows up to 1058.43, and the 2h trigger up to 1077.12.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 50m     | 0.9999      | 30s       |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of 60s
    And there are no new trades
