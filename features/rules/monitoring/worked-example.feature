Feature: The worked example on Vega's page about market protections
  With this volatility and a tick of 1, the first trigger allows 95 to 105 and the second 90 to 110.
  A venue that rounds them outwards allows 89, 94, 106 and 111 too, so no scenario uses those.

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
  Scenario: Prices from 95 to 105 trade at once
    Then a trade at 95 goes through
    And a trade at 105 goes through

  @shows:auction-extension
  Scenario Outline: <price> breaks both bounds, and trades after 6 minutes
    When a buyer and a seller meet at <price>
    And 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When 5m pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 88    |
      | 112   |

  @shows:auction-end
  Scenario: The auction ends after a minute if its price has come back
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 107   |
      | bid   | buy  | 1    | 107   |
    Then the market is in a price auction of 1m
    When the order "bid" is cancelled
    And a buyer and a seller meet at 104
    And 61s pass
    Then the market trades continuously
    And the new trades total 1 at 104

  @shows:auction-extension @shows:auction-end
  Scenario: It is extended if its price has run on, and then trades at any price
    When a buyer and a seller meet at 107
    Then the market is in a price auction of 1m
    When a buyer and a seller meet at 112 for 10
    And 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When a buyer and a seller meet at 200 for 100
    And 5m pass
    Then the market trades continuously
    And the new trades total 100 at 200

  @shows:auction-extension
  Scenario Outline: <price> does not extend it, since the second trigger's bounds decide
  The page tests the extension against 95 to 105, which we take for a slip.

    When a buyer and a seller meet at <price>
    Then the market is in a price auction of 1m
    And there are no new trades
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at <price>

    Examples:
      | price |
      | 90    |
      | 93    |
      | 107   |
      | 110   |
