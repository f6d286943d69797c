@decision @open:order-book @open:listing-order
Feature: Cancelling an order

  Background:
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And these orders arrive:
      | order  | side | size | price |
      | first  | sell | 1    | 1010  |
      | second | sell | 1    | 1010  |
      | third  | sell | 1    | 1010  |
      | alone  | sell | 1    | 1020  |
      | far    | sell | 1    | 1030  |

  Scenario: It trades no more, and the others keep their order
    When the order "second" is cancelled
    And the order "alone" is cancelled
    And these orders arrive:
      | side | size | price |
      | buy  | 3    | 1030  |
    Then the new trades are:
      | sell  |
      | first |
      | third |
      | far   |
    And the order "second" has the status cancelled
    And the book is empty

  Scenario Outline: An order that <is> cannot be cancelled
    Given the order "second" is cancelled
    And these orders arrive:
      | side | size | price |
      | buy  | 1    | 1010  |
    When the order "<order>" is cancelled
    Then it is refused as unknown-order
    And the book is, in priority:
      | order |
      | third |
      | alone |
      | far   |

    Examples:
      | order  | is             |
      | first  | is filled      |
      | second | is cancelled   |
      | absent | was never sent |
