@decision @open:order-book
Feature: A party trades with itself only in an auction

  Background:
    Given a future market with volatility 1.5 and no triggers

  Scenario: An order ends at its own party's, and keeps the fills that it had
    Given the market opened at 1000
    When these orders arrive:
      | order  | party | side | size | price |
      | ahead  | bob   | sell | 1    | 1010  |
      | own    | ann   | sell | 1    | 1010  |
      | behind | bob   | sell | 1    | 1010  |
      | first  | ann   | buy  | 3    | 1010  |
      | second | ann   | buy  | 3    | 1010  |
    Then the new trades are:
      | buy   | sell  | size |
      | first | ahead | 1    |
    And the order "first" has the status partially-filled
    And the order "second" has the status stopped
    And the book is:
      | order  |
      | own    |
      | behind |

  Scenario: An FOK order cannot count on what lies behind its own party's
    Given the market opened at 1000
    When these orders arrive:
      | order  | party | side | size | price | time in force |
      | ahead  | bob   | sell | 1    | 1010  | GTC           |
      | own    | ann   | sell | 1    | 1010  | GTC           |
      | behind | bob   | sell | 1    | 1010  | GTC           |
      | bid    | ann   | buy  | 2    | 1010  | FOK           |
    Then there are no new trades
    And the order "bid" has the status stopped

  Scenario: An uncrossing takes no notice of parties
    When these orders arrive:
      | party | side | size | price |
      | ann   | sell | 1    | 1000  |
      | ann   | buy  | 1    | 1000  |
    And 2s pass
    Then the new trades are:
      | buyer | seller | size | price |
      | ann   | ann    | 1    | 1000  |

  Scenario: An earlier fill counts when an amendment takes an order into its own party's
    Given the market opened at 1000
    And these orders arrive:
      | order | party | side | size | price |
      | other | bob   | sell | 2    | 1000  |
      | bid   | ann   | buy  | 3    | 1000  |
      | own   | ann   | sell | 1    | 1010  |
    When these orders are amended:
      | order | price |
      | bid   | 1010  |
    Then the order "bid" has the status partially-filled
    And the new trades total 2 at 1000
