@decision @open:uncrossing-price @open:order-book
Feature: An auction uncrosses at the one price that trades the most

  Background:
    Given a future market with volatility 1.5 and no triggers

  Scenario: The indicative price follows the book, and nothing trades before the end
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 5    | 1000  |
      | low   | buy  | 9    | 990   |
    Then there is no indicative price
    When these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 2    | 1000  |
    Then the indicative price is 1000 for 2
    When these orders arrive:
      | order | side | size | price |
      | dear  | sell | 4    | 1020  |
      | high  | buy  | 8    | 1020  |
    Then the indicative price is 1020 for 8
    When the order "high" is cancelled
    Then the indicative price is 1000 for 2
    And there are no new trades

  Scenario Outline: Where <ask> and <bid> tie, it is their midpoint rounded down to the tick
    Given the next market has:
      | tick   |
      | <tick> |
    And a future market with volatility 1.5 and no triggers
    When these orders arrive:
      | side | size   | price |
      | sell | 3      | <ask> |
      | buy  | <size> | <bid> |
    Then the indicative price is <price> for 3
    When 2s pass
    Then the new trades total 3 at <price>

    Examples:
      | tick | ask  | bid     | size | price   |
      | 0.01 | 990  | 1020    | 3    | 1005    |
      | 0.01 | 990  | 1020    | 50   | 1005    |
      | 0.01 | 1000 | 1000.03 | 3    | 1000.01 |
      | 5    | 1000 | 1015    | 3    | 1005    |

  Scenario: Only the prices that trade the most count towards the midpoint
    When these orders arrive:
      | side | size | price |
      | sell | 1    | 900   |
      | sell | 4    | 1000  |
      | buy  | 3    | 1010  |
      | buy  | 2    | 1200  |
    Then the indicative price is 1005 for 5

  Scenario Outline: Where there is more to <more>, those orders trade by price and then by time
    When these orders arrive:
      | order  | side   | size | price    |
      | older  | <more> | 2    | 1000     |
      | newer  | <more> | 2    | 1000     |
      | better | <more> | 2    | <better> |
      | single | <less> | 5    | 1000     |
    And 2s pass
    Then the new trades are:
      | <more> | <less> | size | price |
      | better | single | 2    | 1000  |
      | older  | single | 2    | 1000  |
      | newer  | single | 1    | 1000  |
    And the book is:
      | order | remaining |
      | newer | 1         |

    Examples:
      | more | less | better |
      | buy  | sell | 1010   |
      | sell | buy  | 990    |
