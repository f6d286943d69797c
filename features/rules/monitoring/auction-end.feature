@decision
Feature: An auction is looked at in the first block strictly after its end
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000

  @open:end-instant
  Scenario: It still runs at the instant of its end
    When a buyer and a seller meet at 1050
    And 60s pass
    And the block ends
    Then the market is in a price auction of 60s
    And there are no new trades
    When 1ms passes
    Then the market trades continuously
    And the new trades total 1 at 1050

  @open:end-instant
  Scenario: It is not extended at that instant either
    When a buyer and a seller meet at 1100
    And 60s pass
    Then the auction has not been extended
    When 1ms passes
    Then the auction was extended by price monitoring
    And the market is in a price auction of 6m

  @open:late-review
  Scenario: An extension counts from the old end, and holds for its block even if it is past already
    When a buyer and a seller meet at 1100
    And 10m pass
    Then the market is in a price auction of 6m
    And the auction began 10m ago
    And there are no new trades
    When 1ms passes
    Then the market trades continuously
    And the new trades total 1 at 1100

  @open:bounds-in-auction
  Scenario: A trigger that has fired shows no bound until the auction ends
    When a buyer and a seller meet at 1050
    And 1s passes
    Then the bounds are:
      | horizon | reference |
      | 2h      | 1000      |
    And the market has 2 triggers
    When 60s pass
    Then the bounds are:
      | horizon | reference |
      | 1h      | 1050      |
      | 2h      | 1050      |
