@decision @open:order-book @open:listing-order
Feature: A pegged order follows the best unpegged prices

  Background:
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price   |
      | bid   | buy  | 1    | 990     |
      | ask   | sell | 1    | 1010.01 |

  Scenario: It sits its offset away, from a mid that is rounded towards the other side
    When these orders arrive:
      | order    | side | size | peg | offset |
      | on-bid   | buy  | 1    | bid | 2      |
      | on-ask   | sell | 1    | ask | 0      |
      | mid-buy  | buy  | 1    | mid | 1      |
      | mid-sell | sell | 1    | mid | 1      |
    Then the book is, in priority:
      | order    | price   |
      | mid-buy  | 999.01  |
      | bid      | 990     |
      | on-bid   | 988     |
      | mid-sell | 1001    |
      | ask      | 1010.01 |
      | on-ask   | 1010.01 |
    And there are no new trades

  Scenario: When its reference moves it goes to the back of the queue, and otherwise it stays
    Given these orders arrive:
      | order  | side | size | price   | peg | offset |
      | first  | buy  | 1    |         | bid | 5      |
      | second | buy  | 1    |         | bid | 5      |
      | still  | sell | 1    |         | ask | 0      |
      | behind | sell | 1    | 1010.01 |     |        |
    When these orders arrive:
      | order  | side | size | price |
      | better | buy  | 1    | 995   |
    Then the book is, in priority:
      | order  | price   |
      | better | 995     |
      | bid    | 990     |
      | first  | 990     |
      | second | 990     |
      | ask    | 1010.01 |
      | still  | 1010.01 |
      | behind | 1010.01 |

  Scenario: It trades at its price, and is then gone for good
    When these orders arrive:
      | order  | side | size | price | peg | offset |
      | pegged | buy  | 1    |       | mid | 1      |
      | taker  | sell | 1    | 995   |     |        |
      | better | buy  | 1    | 995   |     |        |
    Then the new trades total 1 at 999.01
    And the book is, in priority:
      | order  |
      | better |
      | bid    |
      | ask    |

  Scenario: It is parked while it has no reference, or no positive price
    Given these orders arrive:
      | order | side | size | peg | offset |
      | near  | buy  | 2    | bid | 0      |
      | deep  | buy  | 1    | bid | 990    |
    Then the order "deep" has the status parked
    When the order "bid" is cancelled
    And these orders are amended:
      | order | size change |
      | near  | -1          |
    Then the order "near" has the status parked
    When these orders arrive:
      | order | side | size | price |
      | next  | buy  | 1    | 991   |
    Then the book is, in priority:
      | order | price   |
      | next  | 991     |
      | near  | 991     |
      | deep  | 1       |
      | ask   | 1010.01 |

  Scenario: An expiry moves its reference too
    Given these orders arrive:
      | order  | side | size | price | expires in | peg | offset |
      | brief  | buy  | 1    | 995   | 10s        |     |        |
      | pegged | buy  | 1    |       |            | bid | 1      |
    When 10s pass
    Then the book is, in priority:
      | order  | price   |
      | bid    | 990     |
      | pegged | 989     |
      | ask    | 1010.01 |

  Scenario: It sits out an auction, and comes back at the new reference
    Given these orders arrive:
      | order  | side | size | price | peg | offset |
      | before | sell | 1    |       | ask | 1      |
      | far    | sell | 2    | 1050  |     |        |
      | sweep  | buy  | 3    | 1050  |     |        |
      | during | buy  | 1    |       | bid | 1      |
    Then the order "before" has the status parked
    And the order "during" has the status parked
    When these orders arrive:
      | order | side | size | price |
      | next  | sell | 1    | 1060  |
    And 61s pass
    Then the new trades total 3 at 1050
    And the book is, in priority:
      | order  | price |
      | bid    | 990   |
      | during | 989   |
      | next   | 1060  |
      | before | 1061  |

  Scenario: A smaller size keeps its place, and a new peg reprices it
    Given these orders arrive:
      | order  | side | size | peg | offset |
      | first  | buy  | 2    | bid | 1      |
      | second | buy  | 2    | bid | 1      |
      | third  | buy  | 2    | bid | 1      |
    When these orders are amended:
      | order | size change | peg | offset |
      | first | -1          |     |        |
      | third |             | mid | 5      |
    Then the book is, in priority:
      | order  | price   | remaining |
      | third  | 995.01  | 2         |
      | bid    | 990     | 1         |
      | first  | 989     | 1         |
      | second | 989     | 2         |
      | ask    | 1010.01 | 1         |

  Scenario: A peg that could cross, could not rest or is off the tick is refused
    Given the next market has:
      | tick |
      | 0.5  |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When these orders arrive:
      | side | size | price | peg | offset | time in force | refusal       |
      | buy  | 1    |       | ask | 1      | GTC           | invalid-order |
      | sell | 1    |       | bid | 1      | GTC           | invalid-order |
      | buy  | 1    |       | bid | -1     | GTC           | invalid-order |
      | buy  | 1    |       | mid | 0      | GTC           | invalid-order |
      | buy  | 1    | 990   | bid | 1      | GTC           | invalid-order |
      | buy  | 1    |       | bid | 1      | IOC           | invalid-order |
      | buy  | 1    |       | bid | 0.25   | GTC           | off-tick      |
      | buy  | 1    | 990   |     |        | GTC           |               |
    Then the book is, in priority:
      | price |
      | 990   |
