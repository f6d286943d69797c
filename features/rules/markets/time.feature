@decision @open:market-lifecycle
Feature: Time never goes back

  Scenario: A block in the past is refused, and one at the same instant is not
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    And 30s pass
    When a block begins 1ms in the past
    Then it is refused as time-went-back
    When a block begins 0s in the past
    Then it is accepted
    And the auction began 30s ago
    When 30s pass
    Then the market is in a price auction of 60s
    When 1ms passes
    Then the market trades continuously
