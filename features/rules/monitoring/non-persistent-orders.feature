Feature: An order that cannot wait in an auction starts none
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1100  |

  @shows:non-persistent-order
  Scenario Outline: Refusing an <life> order switches no trigger off
    When these orders arrive:
      | side | size | price | time in force | refusal |
      | buy  | 1    | 1100  | <life>        | any     |
      | buy  | 1    | 1100  | <life>        | any     |
      | buy  | 1    | 1100  | <life>        | any     |
    Then the market trades continuously
    When these orders arrive:
      | side | size | price | time in force |
      | buy  | 1    | 1100  | GTC           |
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades

    Examples:
      | life |
      | IOC  |
      | FOK  |
      | GFN  |

  @shows:non-persistent-order @shows:atomic-check
  Scenario Outline: A market order (<life>) is held to the bounds like any other
    When these orders arrive:
      | side | size | price  | time in force | refusal |
      | sell | 1    | 1040   | GTC           |         |
      | buy  | 2    | market | <life>        | any     |
    Then there are no new trades
    And the market trades continuously
    When these orders arrive:
      | side | size | price  | time in force |
      | buy  | 1    | market | <life>        |
    Then the new trades total 1 at 1040

    Examples:
      | life |
      | IOC  |
      | FOK  |

  @shows:persistent-order
  Scenario: A GTT order can wait, so it starts an auction
    When these orders arrive:
      | side | size | price | expires in |
      | buy  | 1    | 1100  | 1h         |
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:persistent-order
  Scenario: So does one that will expire before the auction ends
    When these orders arrive:
      | side | size | price | expires in |
      | buy  | 1    | 1100  | 30s        |
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market trades continuously
    And there are no new trades

  @decision @open:refusal-reason @open:rejected-status
  Scenario Outline: The refusal of an <life> order names the first bound broken, and the fill's price
    When these orders arrive:
      | order | side | size | price | time in force |
      | bid   | buy  | 1    | 1200  | <life>        |
    Then it is refused because 1100 is outside 959.45 to 1041.99
    And the order "bid" has the status stopped
    And there are no new events
    And the book is:
      | order | remaining |
      | ask   | 1         |

    Examples:
      | life |
      | IOC  |
      | FOK  |
      | GFN  |

  @decision @open:refusal-reason
  Scenario: The refusal names a later trigger's bound if only that one is broken
    Given the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 0.999       | 60s       |
      | 2h      | 0.95        | 5m        |
    And 1s passes
    And 1s passes
    When these orders arrive:
      | side | size | price | time in force |
      | buy  | 1    | 950   | GTC           |
      | sell | 1    | 900   | IOC           |
    Then it is refused because 950 is outside 956.32 to 1045.13
    And there are no new trades

  @decision @open:unfillable-fok
  Scenario: An FOK order that cannot be filled is stopped before any price is checked
    When these orders arrive:
      | order | side | size | price | time in force |
      | bid   | buy  | 2    | 1100  | FOK           |
    Then it is accepted
    And the order "bid" has the status stopped
    And there are no new trades
    And the market trades continuously
