Feature: A non-persistent order that would trade out of bounds is cancelled, with no auction
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Scenario Outline: An <life> <side> that breaks one bound of two is turned away every time
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    And these orders arrive:
      | order | side    | size | price     |
      | far   | <other> | 1    | <outside> |
    When these orders arrive:
      | order  | side   | size | price     | time in force | refusal             |
      | first  | <side> | 1    | <outside> | <life>        | price-out-of-bounds |
      | second | <side> | 1    | <outside> | <life>        | price-out-of-bounds |
    Then the market trades continuously
    And there are no new trades
    And the book is:
      | order | remaining |
      | far   | 1         |
    When these orders arrive:
      | order | side    | size | price     | time in force |
      | near  | <other> | 1    | <inside>  | GTC           |
      | third | <side>  | 1    | <outside> | <life>        |
    Then the new trades total 1 at <inside>
    And the market trades continuously

    @0032-PRIM-003
    Examples:
      | product | life | side | other | inside | outside |
      | future  | IOC  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | IOC  | sell | buy   | 959.5  | 959.4   |
      | future  | FOK  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | FOK  | sell | buy   | 959.5  | 959.4   |

    @0032-PRIM-023
    Examples:
      | product | life | side | other | inside | outside |
      | spot    | IOC  | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | IOC  | sell | buy   | 959.5  | 959.4   |
      | spot    | FOK  | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | FOK  | sell | buy   | 959.5  | 959.4   |

  Scenario Outline: None of it trades, although its first fill is within bounds
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price | time in force |
      | near  | sell | 1    | 1010  | GTC           |
      | far   | sell | 1    | 1050  | GTC           |
      | sweep | buy  | 2    | 1050  | <life>        |
    Then it is refused as price-out-of-bounds
    And there are no new trades
    And the market trades continuously
    And the book is:
      | order | remaining |
      | near  | 1         |
      | far   | 1         |

    @0032-PRIM-003
    Examples:
      | product | life |
      | future  | IOC  |
      | future  | FOK  |

    @0032-PRIM-023
    Examples:
      | product | life |
      | spot    | IOC  |
      | spot    | FOK  |

  Scenario Outline: The bound that it breaks may be that of the second trigger
    Around 1000 the 1h trigger allows up to 1088.94, and the 2h trigger up to 1059.82.

    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.9999999   | 60s       |
      | 2h      | 0.99        | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price | time in force |
      | far   | sell | 1    | 1060  | GTC           |
      | taker | buy  | 1    | 1060  | IOC           |
    Then it is refused as price-out-of-bounds
    And there are no new trades
    And the market trades continuously
    And a trade at 1059.7 goes through

    @0032-PRIM-003
    Examples:
      | product |
      | future  |

    @0032-PRIM-023
    Examples:
      | product |
      | spot    |
