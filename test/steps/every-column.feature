Feature: Every check, with every column that it has
  The step tests make these false one value at a time, along with the shipped features.

  Background:
    Given a future market with moves of 50 down and 50 up and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.9         | 1.1       | 5m        |

  Scenario: Before the opening
    Then the market is in an opening auction
    And there is no indicative price
    And there is no mark price
    And there is no last traded price
    And there are no bounds
    And the book is empty
    And the market has 2 triggers
    And the triggers are:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.9         | 1.1       | 5m        |

  Scenario: Trading
    Given the market opened at 1000
    Then the bounds are:
      | horizon | probability | down factor | up factor | extension | reference | min | max  |
      | 1h      | 0.99        |             |           | 60s       | 1000      | 950 | 1050 |
      | 2h      |             | 0.9         | 1.1       | 5m        | 1000      | 900 | 1100 |
    And the bounds are, to within 0.5:
      | horizon | probability | down factor | up factor | extension | reference | min   | max    |
      | 1h      | 0.99        |             |           | 60s       | 1000.5    | 949.5 | 1050   |
      | 2h      |             | 0.9         | 1.1       | 5m        | 1000      | 900   | 1099.5 |
    When these orders arrive:
      | order | party | side | size | price | peak |
      | near  | ann   | sell | 1    | 1010  |      |
      | far   | bob   | sell | 9    | 1020  | 4    |
      | low   | bob   | buy  | 5    | 990   |      |
      | bid   | cy    | buy  | 3    | 1020  |      |
    Then it is accepted
    And the new trades are:
      | buy | sell | buyer | seller | size | price |
      | bid | near | cy    | ann    | 1    | 1010  |
      | bid | far  | cy    | bob    | 2    | 1020  |
    And the book is:
      | order | side | price | remaining | visible |
      | low   | buy  | 990   | 5         |         |
      | far   | sell | 1020  | 7         | 2       |
    And the last traded price is 1020
    And the order "near" has the status filled
    And there are no new events
    And no significant price change is announced
    When these orders arrive:
      | party | side | size | price |
      | di    | buy  | 1    | 1020  |
      | ed    | sell | 2    | 990   |
    Then the new trades are, in any order:
      | buyer | seller | size | price |
      | bob   | ed     | 2    | 990   |
      | di    | bob    | 1    | 1020  |

  Scenario: Refusals
    Given the market opened at 1000
    When these orders arrive:
      | order | side | size | price    | refusal  |
      | ask   | sell | 1    | 1060     |          |
      | odd   | sell | 1    | 1060.001 | off-tick |
    And these orders are amended:
      | order | price    | refusal  |
      | ask   | 1070     |          |
      | ask   | 1060.001 | off-tick |
    And these orders arrive:
      | side | size | price  |
      | buy  | 1    | market |
    Then it is refused because 1070 is outside 950 to 1050

  Scenario: An auction
    Given the market opened at 1000
    When a buyer and a seller meet at 1200 for 3
    Then the auction has not been extended
    And the indicative price is 1200 for 3
    When 61s pass
    Then the auction began 61s ago
    And the auction was extended by price monitoring
    And the new events are:
      | event                    | cause | price | horizon | probability | down factor | up factor | extension | reference | min | max  |
      | significant-price-change |       | 1200  | 1h      | 0.99        |             |           | 60s       | 1000      | 950 | 1050 |
      | auction-started          | price |       |         |             |             |           |           |           |     |      |
      | significant-price-change |       | 1200  | 2h      |             | 0.9         | 1.1       | 5m        | 1000      | 900 | 1100 |
      | auction-extended         | price |       |         |             |             |           |           |           |     |      |

  Scenario: The triggers of an auction, its events and its book
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    Then the market is not in an auction
    And there are no new auction events
    When these orders arrive:
      | order | side | size | price | time in force | refusal |
      | ask   | sell | 1    | 1100  |               |         |
      | hasty | buy  | 1    | 1100  | IOC           | any     |
      | bid   | buy  | 1    | 1100  |               |         |
    Then the 1h trigger fired
    And the order "bid" is on the book
    And the order "hasty" is not on the book
    And the order "hasty" is reported as ended
    And the book is, in priority:
      | order | side |
      | bid   | buy  |
      | ask   | sell |
    When 61s pass
    Then the auction was extended by 5m
    And these triggers fired:
      | horizon | probability |
      | 1h      | 0.99        |
      | 2h      | 0.999       |
    And the new auction events are:
      | event            | cause |
      | auction-started  | price |
      | auction-extended | price |
