Feature: The opening auction gives a market its first bounds
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Background:
    Given the next market has:
      | opening auction |
      | 5m              |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |

  @shows:bounds-at-opening
  Scenario Outline: The first trade after it cannot be at <outside>
    Given a buyer and a seller meet at 1000
    When 301s pass
    Then the new trades total 1 at 1000
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | outside |
      | 1042.1  |
      | 959.4   |

  @shows:bounds-at-opening
  Scenario: The first trade after it can be anywhere within the bounds
    Given a buyer and a seller meet at 1000
    When 301s pass
    Then the new trades total 1 at 1000
    And a trade at 1041.9 goes through

  @shows:bounds-at-opening @shows:bounds-published
  Scenario: The bounds lie around the price at which it ends, however far that is from where it began
    Given a buyer and a seller meet at 500
    And 1m passes
    When a buyer and a seller meet at 1000 for 10
    And 241s pass
    Then the new trades total 10 at 1000
    And the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1000      | 959.45 | 1041.99 |

  @shows:triggers-accepted
  Scenario: Triggers that are changed in it guard the market once it opens
    When the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    And the market opened at 1000
    Then a trade at 1012.8 goes through
    When a buyer and a seller meet at 1013
    Then the market is in a price auction of 30s

  @decision @open:market-lifecycle
  Scenario: It goes on past its end until the book crosses
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 990   |
      | sell | 1    | 1010  |
    And 10m pass
    Then the market is in an opening auction
    And there is no indicative price
    And there is no mark price
    And there is no last traded price
    And there are no bounds
    When a buyer and a seller meet at 1000
    Then there are no new trades
    When 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1000
    And the mark price is 1000

  @decision @open:opening-price
  Scenario: Its first indicative price starts the history, but no bound holds it back
    When a buyer and a seller meet at 1000
    Then there are no bounds
    When 1s passes
    And a buyer and a seller meet at 2000 for 10
    And 1s passes
    Then the indicative price is 2000 for 10
    And the bounds are:
      | reference | min    | max     |
      | 1000      | 959.45 | 1041.99 |
    When 299s pass
    Then the market trades continuously
    And the new trades total 10 at 2000
    And the bounds are:
      | reference | min    | max     |
      | 2000      | 1918.9 | 2083.99 |

  @decision @open:opening-price
  Scenario: After an update, the next indicative price starts the history again
    Given a buyer and a seller meet at 1000
    And 1s passes
    And a buyer and a seller meet at 2000 for 10
    When the risk model is changed to volatility 3
    And 1s passes
    Then the market is in an opening auction of 5m
    And the bounds are:
      | reference | min     | max     |
      | 2000      | 1840.62 | 2170.95 |
