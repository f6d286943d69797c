@decision @open:order-book @open:listing-order
Feature: An iceberg shows only its peak

  Background:
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And these orders arrive:
      | order   | side | size | price | peak | minimum visible |
      | iceberg | sell | 20   | 1010  | 5    | 3               |
      | plain   | sell | 4    | 1010  |      |                 |

  Scenario: It keeps its place down to its minimum, and below that is refilled at the back
    When these orders arrive:
      | side | size | price |
      | buy  | 2    | 1010  |
    Then the book is, in priority:
      | order   | remaining | visible |
      | iceberg | 18        | 3       |
      | plain   | 4         |         |
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 1010  |
    Then the book is, in priority:
      | order   | remaining | visible |
      | plain   | 4         |         |
      | iceberg | 17        | 5       |

  Scenario: Hidden volume trades after all that is visible at its price, and before a worse price
    When these orders arrive:
      | order | side | size | price |
      | worse | sell | 9    | 1020  |
      | bid   | buy  | 12   | 1020  |
    Then the new trades are:
      | sell    | size | price |
      | iceberg | 8    | 1010  |
      | plain   | 4    | 1010  |

  Scenario: Icebergs share it pro rata, and the first in the queue gets what is left over
  They hide 15 and 30, so of 10 their shares are 3 and 6, with 1 over.

    When these orders arrive:
      | order  | side | size | price | peak |
      | larger | sell | 32   | 1010  | 2    |
      | bid    | buy  | 21   | 1010  |      |
    Then the new trades are:
      | sell    | size |
      | iceberg | 9    |
      | plain   | 4    |
      | larger  | 8    |

  Scenario: An FOK order cannot count on hidden volume
    When these orders arrive:
      | order | side | size | price | time in force |
      | over  | buy  | 10   | 1010  | FOK           |
      | exact | buy  | 9    | 1010  | FOK           |
    Then the order "over" has the status stopped
    And the new trades total 9 at 1010

  Scenario: An auction counts hidden volume
    When these orders arrive:
      | side | size | price |
      | sell | 1    | 1050  |
      | buy  | 25   | 1050  |
    Then the indicative price is 1050 for 25
    And there are no new trades
    When 61s pass
    Then the new trades total 25 at 1050
    And the book is empty

  Scenario: An incoming iceberg trades with its whole size, and shows its peak of the rest
    When these orders arrive:
      | order | side | size | price | peak |
      | bid   | buy  | 30   | 1010  | 2    |
    Then the new trades total 24 at 1010
    And the book is, in priority:
      | order | remaining | visible |
      | bid   | 6         | 2       |

  Scenario: A smaller size comes out of the hidden volume first
    When these orders are amended:
      | order   | size change |
      | iceberg | -14         |
    Then the book is, in priority:
      | order   | remaining | visible |
      | iceberg | 6         | 5       |
      | plain   | 4         |         |

  Scenario: One that cannot rest, or whose minimum is not from 1 to its peak, is refused
    When these orders arrive:
      | side | size | price | peak | minimum visible | time in force | refusal       |
      | buy  | 9    | 1010  | 3    | 1               | IOC           | invalid-order |
      | buy  | 9    | 1010  | 3    | 4               | GTC           | invalid-size  |
      | buy  | 9    | 1010  | 3    | 0               | GTC           | invalid-size  |
    Then there are no new trades
