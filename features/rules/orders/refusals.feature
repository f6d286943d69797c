@decision @open:order-book
Feature: An order that makes no sense is refused with its reason, and changes nothing

  Background:
    Given the next market has:
      | tick |
      | 0.5  |
    And a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 5    | 1000  |

  Scenario: A bad size, price, name or market
    When these orders arrive:
      | market | order | side | size | price    | refusal         |
      |        |       | buy  | 0    | 1000     | invalid-size    |
      |        |       | buy  | -1   | 1000     | invalid-size    |
      |        |       | buy  | 1.5  | 1000     | invalid-size    |
      |        |       | sell | 1    | 0        | invalid-price   |
      |        |       | sell | 1    | -1000    | invalid-price   |
      |        |       | buy  | 1    | 1000.25  | off-tick        |
      |        |       | buy  | 1    | 1000.001 | off-tick        |
      |        | ask   | buy  | 1    | 1000     | duplicate-order |
      | absent |       | buy  | 1    | 1000     | unknown-market  |
    Then there are no new trades
    And there are no new events
    And the book is:
      | order | remaining |
      | ask   | 5         |
    When these orders arrive:
      | side | size | price  |
      | buy  | 1    | 1000.5 |
    Then the new trades total 1 at 1000

  Scenario: Terms that do not go together
    When these orders arrive:
      | order   | side | size | price | time in force | expires in | post only | refusal       |
      | endless | buy  | 1    | 1000  | GTT           |            |           | invalid-order |
      | dated   | buy  | 1    | 1000  | GTC           | 10s        |           | invalid-order |
      | past    | buy  | 1    | 1000  | GTT           | -1s        |           | invalid-order |
      | passive | buy  | 1    | 990   | IOC           |            | yes       | invalid-order |
    Then there are no new trades
    And the order "past" has the status rejected
    And the book is:
      | order | remaining |
      | ask   | 5         |
