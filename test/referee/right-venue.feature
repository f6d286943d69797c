Feature: Flows that the referee could misread

  Background:
    Given the referee is watching

  Scenario: An order that was amended to expire leaves an auction with nothing to uncross
    Given a spot market with volatility 3 and 1 trigger
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 1    | 800   |
      | ask   | sell | 1    | 800   |
    And these orders are amended:
      | order | time in force | expires in |
      | ask   | GTT           | 1s         |
    And 61s pass
    Then the market trades continuously
    And the referee has no objection

  Scenario: A price auction replaces a batch in the instant at which that began
    Given the next market has:
      | batch auction |
      | 5s            |
    And the next market's mark price is by median of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 3 and 1 trigger
    And a buyer and a seller meet at 1000
    And 2s pass
    When the oracle "feed" reports 1500
    And 1s passes
    And a buyer and a seller meet at 1500
    And 61s pass
    Then the last traded price is 1500
    And the referee has no objection

  Scenario: The minimum length is raised while an auction is overdue
    Given a spot market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.99        | 20s       |
      | 11m     | 0.99        | 11s       |
      | 12m     | 0.99        | 45s       |
      | 13m     | 0.99        | 7s        |
    And the market opened at 1000
    When a buyer and a seller meet at 900
    And 5m pass
    And the minimum auction length is 90s
    And 1s passes
    Then the market is in a price auction of 135s
    And the referee has no objection
