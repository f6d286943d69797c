@0032-PRIM-003 @0032-PRIM-023 @shows:non-persistent-order
Feature: A non-persistent order that would trade out of bounds is cancelled, with no auction
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  @shows:transaction-checked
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
      | order  | side   | size | price     | time in force | refusal |
      | first  | <side> | 1    | <outside> | <life>        | any     |
      | second | <side> | 1    | <outside> | <life>        | any     |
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

    Examples:
      | product | life | side | other | inside | outside |
      | future  | IOC  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | IOC  | sell | buy   | 959.5  | 959.4   |
      | future  | FOK  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | FOK  | sell | buy   | 959.5  | 959.4   |
      | spot    | IOC  | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | IOC  | sell | buy   | 959.5  | 959.4   |
      | spot    | FOK  | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | FOK  | sell | buy   | 959.5  | 959.4   |

  @shows:atomic-check
  Scenario Outline: None of it trades, although its first fill is within bounds
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side    | size | price  | time in force |
      | near  | <other> | 1    | <near> | GTC           |
      | far   | <other> | 1    | <far>  | GTC           |
      | sweep | <side>  | 2    | <far>  | <life>        |
    Then it is refused
    And there are no new trades
    And the market trades continuously
    And the book is:
      | order | remaining |
      | near  | 1         |
      | far   | 1         |
    When these orders arrive:
      | side   | size | price | time in force |
      | <side> | 1    | <far> | <life>        |
    Then the new trades total 1 at <near>

    Examples:
      | product | life | side | other | near | far  |
      | future  | IOC  | buy  | sell  | 1010 | 1050 |
      | future  | IOC  | sell | buy   | 990  | 950  |
      | future  | FOK  | buy  | sell  | 1010 | 1050 |
      | future  | FOK  | sell | buy   | 990  | 950  |
      | spot    | IOC  | buy  | sell  | 1010 | 1050 |
      | spot    | IOC  | sell | buy   | 990  | 950  |
      | spot    | FOK  | buy  | sell  | 1010 | 1050 |
      | spot    | FOK  | sell | buy   | 990  | 950  |

  @shows:transaction-checked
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
    Then it is refused
    And there are no new trades
    And the market trades continuously
    And a trade at 1059.7 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: A GFN <side> cannot wait in an auction either, so it starts none
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side    | size | price     | time in force |
      | far   | <other> | 1    | <outside> | GTC           |
      | taker | <side>  | 1    | <outside> | GFN           |
    Then it is refused
    And the market trades continuously
    And there are no new trades
    And the book is:
      | order | remaining |
      | far   | 1         |

    Examples:
      | product | side | other | outside |
      | future  | buy  | sell  | 1042.1  |
      | future  | sell | buy   | 959.4   |
      | spot    | buy  | sell  | 1042.1  |
      | spot    | sell | buy   | 959.4   |

  @shows:transaction-checked
  Scenario Outline: A market order to <side> is turned away like one with a limit
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | side    | size | price     |
      | <other> | 1    | <inside>  |
      | <other> | 1    | <outside> |
      | <side>  | 2    | market    |
    Then it is refused
    And there are no new trades
    And the market trades continuously
    When these orders arrive:
      | side   | size | price  |
      | <side> | 1    | market |
    Then the new trades total 1 at <inside>

    Examples:
      | product | side | other | inside | outside |
      | future  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | sell | buy   | 959.5  | 959.4   |
      | spot    | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | sell | buy   | 959.5  | 959.4   |

  @except:spec-2023 @shows:transaction-checked
  Scenario Outline: The bound that a <side> breaks may be that of a model-free trigger
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | side    | size | price     | time in force | refusal |
      | <other> | 1    | <outside> | GTC           |         |
      | <side>  | 1    | <outside> | IOC           | any     |
      | <other> | 1    | <inside>  | GTC           |         |
      | <side>  | 1    | <outside> | IOC           |         |
    Then the new trades total 1 at <inside>
    And the market trades continuously

    Examples:
      | product | side | other | inside | outside |
      | future  | buy  | sell  | 1020   | 1020.01 |
      | future  | sell | buy   | 980    | 979.99  |
      | spot    | buy  | sell  | 1020   | 1020.01 |
      | spot    | sell | buy   | 980    | 979.99  |
