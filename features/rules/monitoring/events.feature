Feature: A significant price change is announced
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000

  @shows:significant-change-event
  Scenario: A price outside the bounds is announced, and one inside is not
    Given a trade at 1040 goes through
    Then no significant price change is announced
    When a buyer and a seller meet at 1050
    Then a significant price change to 1050 is announced
    And there are no new trades

  @shows:significant-change-event
  Scenario: A fall is announced too
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 950   |
      | sell | 1    | 950   |
    Then a significant price change to 950 is announced

  @except:spec-2023 @shows:significant-change-event
  Scenario: So is a mark price candidate outside the bounds
    Given the mark price is changed to be by median of:
      | source | name |
      | oracle | feed |
    And 1s passes
    When the oracle "feed" reports 1040
    And 1s passes
    Then no significant price change is announced
    When the oracle "feed" reports 1200
    And 1s passes
    Then a significant price change to 1200 is announced

  @shows:non-persistent-order
  Scenario: The rejection of a non-persistent order is reported
    When these orders arrive:
      | order | side | size | price | time in force |
      | ask   | sell | 1    | 1050  | GTC           |
      | bid   | buy  | 1    | 1050  | IOC           |
    Then it is refused
    And the order "bid" is reported as ended

  @decision @open:other-events
  Scenario: Each stage of an auction has its event, and a breach names its trigger and bound
    When a buyer and a seller meet at 1100
    Then the new events are:
      | event                    | cause | price | horizon | reference | min    | max     |
      | significant-price-change |       | 1100  | 1h      | 1000      | 959.45 | 1041.99 |
      | auction-started          | price |       |         |           |        |         |
    When 60s pass
    Then there are no new events
    When 1s passes
    Then the new events are:
      | event                    | cause | price | horizon | reference | min    | max     |
      | significant-price-change |       | 1100  | 2h      | 1000      | 927.92 | 1077.12 |
      | auction-extended         | price |       |         |           |        |         |
    When 5m pass
    Then the new events are:
      | event         | cause | price |
      | auction-ended | price |       |
      | mark-price    |       | 1100  |

  @decision @except:spec-2023 @open:other-events
  Scenario: A mark price candidate is announced as a mark price or as a breach, never as both
    Given the mark price is changed to be by median of:
      | source | name |
      | oracle | feed |
    When the oracle "feed" reports 1040
    And 1s passes
    Then the new events are:
      | event      | price |
      | mark-price | 1040  |
    When the oracle "feed" reports 1200
    And 1s passes
    Then the new events are:
      | event                    | price |
      | significant-price-change | 1200  |
      | auction-started          |       |
