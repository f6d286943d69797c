@rules:spec-2023
Feature: Where the 2023 revision differs
  Its limit of 5 triggers is in criterion 007.
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  @shows:price-history
  Scenario: The history holds each instant's trades, weighted by volume
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1030 for 3
    And a buyer and a seller meet at 990
    Then the new trades are:
      | size | price |
      | 3    | 1030  |
      | 1    | 990   |
    When 61m pass
    Then the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1020      | 978.64 | 1062.83 |
    And a trade at 1062.7 goes through
    When a buyer and a seller meet at 1063
    Then the market is in a price auction of 60s

  @decision @open:mark-price-method
  Scenario: A mark price is neither checked nor recorded
    Given the mark price is updated at every block end
    And the next market's mark price is by median of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the oracle "feed" reports 1500
    And 61m pass
    Then the mark price is 1500
    And a trade at 1000 goes through
    When a buyer and a seller meet at 1500
    Then the market is in a price auction of 60s
    And there are no new trades

  @decision @open:prices-of-one-instant
  Scenario: An auction's volume counts in the average of the instant at which it ends
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050 for 3
    And 61s pass
    And a buyer and a seller meet at 1070
    And 1s passes
    Then the bounds are:
      | reference |
      | 1055      |

  @decision @open:market-lifecycle
  Scenario: There are no model-free triggers
    Given a future market with volatility 1.5 and 1 model-free trigger
    Then it is refused as no-model-free-triggers
    And the market does not exist
    Given a future market with volatility 1.5 and 1 trigger
    When the triggers are changed to 2 model-free triggers
    Then it is refused as no-model-free-triggers
    And the market has 1 trigger
    When the network's default is 1 model-free trigger
    Then it is refused as no-model-free-triggers
