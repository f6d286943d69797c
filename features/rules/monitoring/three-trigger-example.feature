Feature: The spec's example of three triggers
  Moves of 1% in 10 minutes, 2% in 30 minutes and 5% in 2 hours give auctions of 5 minutes, 15 minutes
  and an hour in all. The probabilities here make the bounds about that wide.

  Background:
    Given a future market with volatility 0.9 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.99        | 5m        |
      | 30m     | 0.997       | 10m       |
      | 2h      | 0.9997      | 45m       |
    And the market opened at 1000

  @shows:valid-price-proceeds @shows:bounds-published
  Scenario: A move of under 1% trades at once
    Then the bounds are, to within 0.1:
      | horizon | min    | max     |
      | 10m     | 989.94 | 1010.15 |
      | 30m     | 980.01 | 1020.35 |
      | 2h      | 951.96 | 1050.27 |
    And a trade at 1009 goes through
    And a trade at 991 goes through

  @shows:auction-length
  Scenario Outline: A move of between 1% and 2% waits 5 minutes
    When a buyer and a seller meet at <price>
    And 4m59s pass
    Then the market is in a price auction of 5m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 1019  |
      | 989   |

  @shows:auction-extension
  Scenario Outline: A move of between 2% and 5% waits 15 minutes
    When a buyer and a seller meet at <price>
    Then the market is in a price auction of 5m
    When 5m1s pass
    Then the market is in a price auction of 15m
    And there are no new trades
    When 10m pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 1049  |
      | 979   |

  @shows:auction-extension
  Scenario Outline: A move of over 5% waits an hour
    When a buyer and a seller meet at <price>
    Then the market is in a price auction of 5m
    When 5m1s pass
    Then the market is in a price auction of 15m
    When 10m pass
    Then the market is in a price auction of 1h
    And there are no new trades
    When 45m pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 1051  |
      | 949   |
