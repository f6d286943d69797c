@shows:model-based-bounds @shows:bounds-published @shows:reference-price
Feature: The bounds that a live market reported
  These are the parameters and the bounds of BTC/USDT-230930 on Vega's network. It reported its
  reference prices truncated, so the bounds may differ by a tick. Its year has 365.25 days, and
  one of 366 would move the widest bound by 7.

  Scenario: Each of the three triggers has the reported bounds around its own reference price
    Given the mark price is updated at every block end
    And the next market has:
      | tick |
      | 0.1  |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 3600s   | 0.9999      | 120s      |
      | 14400s  | 0.9999      | 180s      |
      | 43200s  | 0.9999      | 300s      |
    And the market opened at 25934.7
    And 7h pass
    And a trade at 26138.4 goes through
    And 3h pass
    And a trade at 26190.1 goes through
    When 90m pass
    Then the bounds are, to within 7.5:
      | horizon | reference | min     | max     |
      | 3600s   | 26190.1   | 24604.4 | 27870.9 |
      | 14400s  | 26138.4   | 23063.0 | 29593.5 |
      | 43200s  | 25934.7   | 20866.0 | 32135.5 |
    And a trade at 27869 goes through
    When a buyer and a seller meet at 27871.7
    Then the market is in a price auction of 120s
    And there are no new trades
