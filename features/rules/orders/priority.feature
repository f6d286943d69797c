@decision @open:order-book @open:listing-order
Feature: Orders trade by price and then by time, at the resting order's price

  Background:
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000

  Scenario Outline: A <side> takes the best price first, and the oldest order at each price
    Given these orders arrive:
      | order  | side    | size | price    |
      | worse  | <other> | 2    | <worse>  |
      | older  | <other> | 2    | 1000     |
      | newer  | <other> | 2    | 1000     |
      | beyond | <other> | 2    | <beyond> |
    When these orders arrive:
      | order | side   | size | price    |
      | taker | <side> | 5    | <beyond> |
    Then the new trades are:
      | <side> | <other> | size | price   |
      | taker  | older   | 2    | 1000    |
      | taker  | newer   | 2    | 1000    |
      | taker  | worse   | 1    | <worse> |
    And the book is, in priority:
      | order  | remaining |
      | worse  | 1         |
      | beyond | 2         |
    And the last traded price is <worse>

    Examples:
      | side | other | worse | beyond |
      | buy  | sell  | 1010  | 1020   |
      | sell | buy   | 990   | 980    |

  Scenario: An order stops at its limit, and its remainder rests there
    When these orders arrive:
      | order | side | size | price   |
      | near  | sell | 2    | 1010    |
      | far   | sell | 2    | 1010.01 |
      | bid   | buy  | 5    | 1010    |
    Then the new trades total 2 at 1010
    And the book is, in priority:
      | order | side | price   | remaining |
      | bid   | buy  | 1010    | 3         |
      | far   | sell | 1010.01 | 2         |
    And the order "near" has the status filled
    And the order "bid" has the status active

  Scenario: An order that is filled in part keeps its place
    When these orders arrive:
      | order  | side | size | price |
      | older  | sell | 3    | 1010  |
      | newer  | sell | 3    | 1010  |
      | first  | buy  | 2    | 1010  |
      | second | buy  | 2    | 1010  |
    Then the new trades are:
      | buy    | sell  | size |
      | first  | older | 2    |
      | second | older | 1    |
      | second | newer | 1    |
