@decision @open:order-book @open:listing-order
Feature: Amending an order

  Background:
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | older | buy  | 5    | 990   |
      | newer | buy  | 5    | 990   |

  Scenario: A smaller size keeps its place, and a larger one loses it
    When these orders are amended:
      | order | size change |
      | older | -2          |
    Then the book is, in priority:
      | order | remaining |
      | older | 3         |
      | newer | 5         |
    When these orders are amended:
      | order | size change |
      | older | 1           |
    Then the book is, in priority:
      | order | remaining |
      | newer | 5         |
      | older | 4         |

  Scenario: The same price keeps its place, and a new one loses it
    When these orders are amended:
      | order | price |
      | older | 990   |
    Then the book is, in priority:
      | order |
      | older |
      | newer |
    When these orders are amended:
      | order | price |
      | older | 991   |
      | older | 990   |
    Then the book is, in priority:
      | order |
      | newer |
      | older |

  Scenario: A price that crosses trades what remains of the order
    Given these orders arrive:
      | order | side | size | price |
      | small | sell | 2    | 990   |
      | ask   | sell | 10   | 1010  |
    Then the new trades total 2 at 990
    When these orders are amended:
      | order | price |
      | older | 1020  |
    Then the new trades total 3 at 1010
    And the book is, in priority:
      | order | remaining |
      | newer | 5         |
      | ask   | 7         |

  Scenario: Taking away all that remains cancels it
    When these orders are amended:
      | order | size change |
      | older | -5          |
      | newer | -4          |
    Then the order "older" has the status cancelled
    And the book is, in priority:
      | order | remaining |
      | newer | 1         |

  Scenario: GTC and GTT change into each other, and only the latest expiry counts
    When these orders are amended:
      | order | time in force | expires in |
      | older | GTT           | 10s        |
      | older |               | 20s        |
      | newer | GTT           | 10s        |
      | newer | GTC           |            |
    And 19s pass
    Then the book is, in priority:
      | order |
      | older |
      | newer |
    When 1s passes
    Then the order "older" has the status expired
    And the order "newer" has the status active

  Scenario: In an auction it moves the indicative price, and trades nothing
    Given a future market with volatility 1.5 and no triggers
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1010  |
      | bid   | buy  | 1    | 990   |
    When these orders are amended:
      | order | price |
      | bid   | 1030  |
    Then the indicative price is 1020 for 1
    And there are no new trades

  Scenario: A refused amendment changes nothing
    When these orders are amended:
      | order  | price   | size change | time in force | peg | refusal       |
      | absent | 991     |             |               |     | unknown-order |
      | older  | 991.001 | -1          |               |     | off-tick      |
      | older  | 0       | -1          |               |     | invalid-price |
      | older  |         | -1          | IOC           |     | invalid-order |
      | older  |         | -1          | GTT           |     | invalid-order |
      | older  |         | -1          |               | bid | invalid-order |
    Then the book is, in priority:
      | order | price | remaining |
      | older | 990   | 5         |
      | newer | 990   | 5         |
