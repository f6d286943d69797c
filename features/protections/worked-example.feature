Feature: The worked example of price monitoring on Vega's page about market protections
  Around 100 the 1h trigger allows 95 to 105, and the 2h trigger 90 to 110.

  Background:
    Given the next market has:
      | tick |
      | 1    |
    And a future market with volatility 2.7 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.95        | 1m        |
      | 2h      | 0.99        | 5m        |
    And the market opened at 100

  @shows:valid-price-proceeds
  Scenario: Both ends of the narrower range trade as usual
    Then a trade at 95 goes through
    And a trade at 105 goes through

  @shows:auction-extension @shows:reset-after-auction
  Scenario Outline: <price> is outside both ranges, and trades after 6 minutes
    When a buyer and a seller meet at <price>
    And 359s pass in blocks of 10s
    Then the market is in a price auction of 6m
    And there are no new trades
    When 2s pass
    Then the new trades total 1 at <price>
    And the market trades continuously
    And the bounds are:
      | horizon | reference |
      | 1h      | <price>   |
      | 2h      | <price>   |

    Examples:
      | price |
      | 88    |
      | 112   |

  @shows:auction-end
  Scenario: A 1 minute auction ends if it has nothing to trade
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 107   |
      | bid   | buy  | 1    | 107   |
    Then the market is in a price auction of 1m
    When the order "bid" is cancelled
    And 61s pass
    Then the market trades continuously
    And there are no new trades

  @shows:auction-end
  Scenario: A 1 minute auction ends if the price comes back
    When a buyer and a seller meet at 93
    Then the market is in a price auction of 1m
    When a buyer and a seller meet at 100 for 5
    And 61s pass
    Then the market trades continuously
    And the new trades total 5 at 100

  @shows:auction-extension @shows:auction-end
  Scenario: A 1 minute auction is extended if the price goes further, and then trades at any price
    When a buyer and a seller meet at 107
    Then the market is in a price auction of 1m
    When a buyer and a seller meet at 112 for 5
    And 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When a buyer and a seller meet at 200 for 20
    And 5m pass
    Then the market trades continuously
    And the new trades total 20 at 200

  @shows:auction-extension
  Scenario Outline: <price> is inside the wider range, so it brings no extension
    The page tests the extension against 95 to 105, but that trigger has fired and is off.

    When a buyer and a seller meet at <price>
    Then the market is in a price auction of 1m
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 90    |
      | 110   |
