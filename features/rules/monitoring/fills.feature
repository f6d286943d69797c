Feature: An order's fills are checked before any is made
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000

  @shows:atomic-check @shows:persistent-order
  Scenario Outline: A <side> whose last fill is out of bounds trades nothing, and waits whole
    When these orders arrive:
      | side    | size | price     |
      | <other> | 1    | 1000      |
      | <other> | 1    | <inside>  |
      | <other> | 1    | <outside> |
      | <side>  | 3    | <outside> |
    Then the market is in a price auction of 60s
    And there are no new trades
    When 61s pass
    Then the market trades continuously
    And the new trades total 3 at <outside>

    Examples:
      | side | other | inside | outside |
      | buy  | sell  | 1040   | 1045    |
      | sell | buy   | 960    | 955     |

  @shows:valid-price-proceeds
  Scenario: A limit outside the bounds does no harm while the fills are inside
    When these orders arrive:
      | order | side | size | price |
      | near  | sell | 1    | 1040  |
      | far   | sell | 1    | 1045  |
      | low   | buy  | 1    | 500   |
      | bid   | buy  | 1    | 2000  |
    Then the market trades continuously
    And the new trades total 1 at 1040
    And the book is:
      | order |
      | low   |
      | far   |

  @shows:transaction-checked
  Scenario: An amendment that would trade out of bounds starts an auction
    Given these orders arrive:
      | order | side | size | price |
      | near  | sell | 1    | 1040  |
      | far   | sell | 1    | 1045  |
      | bid   | buy  | 2    | 990   |
    When these orders are amended:
      | order | price |
      | bid   | 1040  |
    Then the new trades total 1 at 1040
    And the market trades continuously
    When these orders are amended:
      | order | price |
      | bid   | 1045  |
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:atomic-check
  Scenario Outline: A <side> that is amended past a bound does not make the fills before it either
    Given these orders arrive:
      | order | side    | size | price     |
      | near  | <other> | 1    | <inside>  |
      | far   | <other> | 1    | <outside> |
      | mover | <side>  | 1    | 1000      |
    When these orders are amended:
      | order | price     | size change |
      | mover | <outside> | 1           |
    Then the market is in a price auction of 60s
    And there are no new trades
    And the book is:
      | order | remaining |
      | near  | 1         |
      | far   | 1         |
      | mover | 2         |

    Examples:
      | side | other | inside | outside |
      | buy  | sell  | 1040   | 1045    |
      | sell | buy   | 960    | 955     |

  @shows:transaction-checked
  Scenario Outline: A <side> is checked although it rests with most of its size unfilled
    When these orders arrive:
      | side    | size | price     |
      | <other> | 1    | <outside> |
      | <side>  | 100  | <outside> |
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | side | other | outside |
      | buy  | sell  | 1045    |
      | sell | buy   | 955     |

  @shows:transaction-checked
  Scenario Outline: A <side> within the bounds is checked at the price of the order that it meets
    When these orders arrive:
      | side    | size | price     |
      | <other> | 1    | <outside> |
      | <side>  | 1    | 1000      |
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | side | other | outside |
      | buy  | sell  | 955     |
      | sell | buy   | 1045    |

  @shows:transaction-checked
  Scenario: A fill against a pegged order is checked like any other
    When these orders arrive:
      | side | size | price | peg | offset |
      | sell | 1    | 1040  |     |        |
      | sell | 1    |       | ask | 5      |
      | buy  | 2    | 1045  |     |        |
    Then the market is in a price auction of 60s
    And there are no new trades

  @decision @open:fills-checked
  Scenario Outline: A <side>'s first fill is checked, although its last is within bounds
    When these orders arrive:
      | side    | size | price     | time in force |
      | <other> | 1    | <outside> | GTC           |
      | <other> | 1    | 1000      | GTC           |
      | <side>  | 2    | 1000      | IOC           |
    Then it is refused because <outside> is outside 959.45 to 1041.99
    When these orders arrive:
      | side   | size | price |
      | <side> | 2    | 1000  |
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | side | other | outside |
      | buy  | sell  | 955     |
      | sell | buy   | 1045    |

  @shows:non-persistent-order @shows:atomic-check
  Scenario: An amendment of a GFN order that would trade out of bounds is refused, and starts no auction
    Given these orders arrive:
      | order | side | size | price | time in force |
      | ask   | sell | 1    | 1045  | GTC           |
      | bid   | buy  | 1    | 990   | GFN           |
    When these orders are amended:
      | order | price |
      | bid   | 1045  |
    Then it is refused
    And the market trades continuously
    And there are no new trades
    And the order "ask" is on the book
