@decision @open:order-book
Feature: Each time in force

  Background:
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 2    | 1010  |

  Scenario Outline: An <life> order for <size> that can trade 2 ends as <status>
    When these orders arrive:
      | order | side | size   | price | time in force |
      | bid   | buy  | <size> | 1010  | <life>        |
    Then the new trades total 2 at 1010
    And the order "bid" has the status <status>
    And the book is empty

    Examples:
      | life | size | status           |
      | IOC  | 2    | filled           |
      | IOC  | 3    | partially-filled |
      | FOK  | 2    | filled           |

  Scenario Outline: An <life> order for <size> at <price> is stopped
    When these orders arrive:
      | order | side | size   | price   | time in force |
      | bid   | buy  | <size> | <price> | <life>        |
    Then there are no new trades
    And the order "bid" has the status stopped
    And the book is:
      | order | remaining |
      | ask   | 2         |

    Examples:
      | life | size | price |
      | IOC  | 1    | 1009  |
      | FOK  | 3    | 1010  |

  Scenario: A GTT order expires in the first block at or after its time, and a GTC order never
    Given these orders arrive:
      | order | side | size | price | expires in |
      | late  | buy  | 1    | 990   | 20s        |
      | soon  | buy  | 1    | 990   | 10s        |
    When 9999ms pass
    Then the order "soon" has the status active
    When 1ms passes
    Then the order "soon" has the status expired
    And the order "late" has the status active
    When 365d pass
    Then the order "late" has the status expired
    And the book is:
      | order |
      | ask   |

  Scenario: A GTT order expires before the auction of the same block uncrosses
    Given these orders arrive:
      | order | side | size | price | expires in |
      | bid   | buy  | 3    | 1050  | 61s        |
      | far   | sell | 1    | 1050  |            |
    Then the new trades total 2 at 1010
    And the market is in a price auction of 60s
    When 61s pass
    Then the order "bid" has the status expired
    And there are no new trades

  Scenario: A GFN order rests until an auction starts
    Given these orders arrive:
      | order | side | size | price | time in force |
      | bid   | buy  | 1    | 990   | GFN           |
    When 1h passes
    Then the order "bid" has the status active
    When these orders arrive:
      | side | size | price |
      | buy  | 3    | 1050  |
      | sell | 1    | 1050  |
    Then the market is in a price auction of 60s
    And the order "bid" has the status cancelled
    And the book is:
      | side | price |
      | buy  | 1050  |
      | sell | 1050  |

  Scenario: A GFA order lasts through an auction and no longer
    Given these orders arrive:
      | order  | side | size | price | time in force | refusal      |
      | early  | buy  | 1    | 990   | GFA           | auction-only |
      | far    | sell | 1    | 1050  | GTC           |              |
      | bid    | buy  | 3    | 1050  | GTC           |              |
      | extra  | buy  | 2    | 1060  | GFA           |              |
      | unused | buy  | 1    | 990   | GFA           |              |
    When 61s pass
    Then the new trades total 3 at 1050
    And the order "early" has the status rejected
    And the order "extra" has the status filled
    And the order "unused" has the status cancelled
    And the book is:
      | order | remaining |
      | bid   | 2         |

  Scenario: An auction takes no IOC, FOK or GFN order
    Given these orders arrive:
      | order | side | size | price |
      | far   | sell | 1    | 1050  |
      | bid   | buy  | 3    | 1050  |
    When these orders arrive:
      | side | size | price  | time in force | refusal         |
      | buy  | 1    | 1010   | IOC           | continuous-only |
      | buy  | 1    | 1010   | FOK           | continuous-only |
      | buy  | 1    | 1010   | GFN           | continuous-only |
      | buy  | 1    | market | IOC           | continuous-only |
    Then there are no new trades
    And the book is:
      | order |
      | bid   |
      | ask   |
      | far   |
