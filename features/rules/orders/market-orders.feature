@decision @open:order-book
Feature: A market order takes any price, and never rests

  Background:
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | near  | sell | 1    | 1010  |
      | far   | sell | 1    | 5000  |

  Scenario Outline: An <life> market order for <size> takes the whole side
    When these orders arrive:
      | order | side | size   | price  | time in force |
      | bid   | buy  | <size> | market | <life>        |
    Then the new trades are:
      | sell | size | price |
      | near | 1    | 1010  |
      | far  | 1    | 5000  |
    And the order "bid" has the status <status>
    And the book is empty

    Examples:
      | life | size | status           |
      | FOK  | 2    | filled           |
      | IOC  | 3    | partially-filled |

  Scenario: With too little to trade against, or a time in force that rests, it trades nothing
    When these orders arrive:
      | order   | side | size | price  | time in force | refusal       |
      | large   | buy  | 3    | market | FOK           |               |
      | lonely  | sell | 1    | market | IOC           |               |
      | lasting | buy  | 1    | market | GTC           | invalid-order |
    Then there are no new trades
    And the order "large" has the status stopped
    And the order "lonely" has the status stopped
    And the book is:
      | order |
      | near  |
      | far   |
