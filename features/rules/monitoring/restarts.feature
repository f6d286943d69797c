@rules:spec
Feature: A restart changes nothing
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Rule: While the market trades

    Background:
      Given the referee is watching
      And a future market with volatility 1.5 and the triggers:
        | horizon | probability | extension |
        | 1h      | 0.99        | 60s       |
      And the market opened at 1000

    @shows:price-history
    Scenario: The history is kept
      When 10s pass
      And a buyer and a seller meet at 1040
      And 10s pass
      And the venue restarts
      And a buyer and a seller meet at 1050
      Then the market is in a price auction of 60s

    @shows:price-history
    Scenario: Whichever price of one instant was the reference, it still is
      When the risk model is changed to volatility 3
      And a buyer and a seller meet at 1020
      And the venue restarts
      Then the referee has no objection

    @shows:model-based-bounds
    Scenario: The bounds are those of the latest risk model
      When the risk model is changed to volatility 3
      And the venue restarts and 1s passes
      And a buyer and a seller meet at 1050
      Then the market trades continuously
      And the new trades total 1 at 1050

  Rule: In an auction

    Background:
      Given a future market with volatility 1.5 and the triggers:
        | horizon | probability | extension |
        | 1h      | 0.99        | 60s       |
        | 2h      | 0.999       | 5m        |
      And the market opened at 1000
      And a buyer and a seller meet at 1050
      And 30s pass

    @shows:auction-length
    Scenario: The auction keeps its end
      When the venue restarts and 29s pass
      Then the market is in a price auction of 60s

    @shows:auction-extension
    Scenario: The trigger that fired stays off, and the other can still extend the auction
      When a buyer and a seller meet at 1100 for 10
      And the venue restarts and 31s pass
      Then the market is in a price auction of 6m

    @shows:update-in-auction
    Scenario: An update still waits for the end, and then applies
      When the triggers are changed to:
        | horizon | probability | extension |
        | 1m      | 0.99        | 2m        |
      And the venue restarts and 31s pass
      Then the market trades continuously
      And the new trades total 1 at 1050
      When a buyer and a seller meet at 1070
      Then the market is in a price auction of 2m

  Rule: In an auction that has outlasted a horizon

    @shows:stale-trigger
    Scenario: That trigger stays stale
      Given a future market with volatility 1.5 and the triggers:
        | horizon | probability | extension |
        | 1m      | 0.99        | 2m        |
        | 90s     | 0.99        | 30s       |
      And the market opened at 1000
      When a buyer and a seller meet at 1100
      And 100s pass
      And the venue restarts and 21s pass
      Then the market trades continuously
