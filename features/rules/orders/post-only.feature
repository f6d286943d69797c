@decision @open:order-book
Feature: A post-only order never takes from the book

  Background:
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000

  Scenario Outline: It rests a tick short of <ask>, and is refused at it before any price check
    When these orders arrive:
      | order | side | size | price   | post only | refusal               |
      | ask   | sell | 1    | <ask>   | no        |                       |
      | short | buy  | 1    | <short> | yes       |                       |
      | touch | buy  | 2    | <ask>   | yes       | post-only-would-trade |
    And these orders are amended:
      | order | price | refusal               |
      | short | <ask> | post-only-would-trade |
    Then the order "touch" has the status stopped
    And there are no new trades
    And the market trades continuously
    And the book is:
      | order | price   |
      | short | <short> |
      | ask   | <ask>   |

    Examples:
      | ask  | short   |
      | 1010 | 1009.99 |
      | 1050 | 1049.99 |

  Scenario: In an auction it may cross, and trades in the uncrossing
    Given a buyer and a seller meet at 1050
    When these orders arrive:
      | order | side | size | price | post only |
      | ask   | sell | 1    | 1050  | no        |
      | bid   | buy  | 1    | 1050  | yes       |
    And 61s pass
    Then the new trades total 2 at 1050
    And the book is empty
