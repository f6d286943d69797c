@decision @open:mark-price-method
Feature: The book source is the mean of the two sides' prices for what a cash amount could margin
  A side's volume is the cash amount / risk factor / best price, rounded down. Bids take the short
  factor and asks the long one. The simple model's factors are 0.1 here, and volatility 1.5 gives
  0.05169 short and 0.04935 long.

  Scenario Outline: With <model>, a cash amount of <cash> gives <price>
    Given the mark price is updated at every block end
    And the next market's mark price is by median of:
      | source | cash amount |
      | book   | <cash>      |
    And a future market with <model> and no triggers
    And the market opened at 1000
    When these orders arrive:
      | side | size | price |
      | buy  | 2    | 990   |
      | buy  | 5    | 980   |
      | sell | 1    | 1020  |
      | sell | 5    | 1050  |
    And the block ends
    Then the mark price is <price>
    And there are no new trades

    Examples: No volume means the best prices
      | model                    | cash | price |
      | moves of 9 down and 9 up | 0    | 1005  |
      | moves of 9 down and 9 up | 50   | 1005  |

    Examples: Volumes of 4 and 3 average 985 and 1040; of 4 and 4, 985 and 1042.5
      | model                    | cash | price   |
      | moves of 9 down and 9 up | 400  | 1012.5  |
      | volatility 1.5           | 250  | 1013.75 |

    Examples: The asks are too thin for a volume of 7, so the opening price stands
      | model                    | cash | price |
      | moves of 9 down and 9 up | 750  | 1000  |

  @except:vega-0.79
  Scenario: With no frequency set, each block end is sampled, unless a side is empty
    Given the next market's mark price is by median of:
      | source |
      | book   |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 1010  |
    And the block ends
    Then the mark price is 1000
    When these orders arrive:
      | side | size | price |
      | sell | 1    | 1030  |
    And the block ends
    Then the mark price is 1020

  Scenario: Samples are weighted by how long they stood
  The mid is 1010 for 6s and then 1018 for 3s.

    Given the mark price is updated every 10s
    And the next market's mark price is by median of:
      | source |
      | book   |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 1000  |
      | sell | 1    | 1020  |
    And 6s pass
    And these orders arrive:
      | side | size | price |
      | buy  | 1    | 1016  |
    And 3s pass
    Then the mark price is 1000
    When the block ends
    Then the mark price is 1012.66

  Scenario: Each side's average is rounded down before the mean is
  The averages are 986.666 and 1021.676, whose exact mean is 1004.171.

    Given the mark price is updated at every block end
    And the next market's mark price is by median of:
      | source | cash amount |
      | book   | 330         |
    And a future market with moves of 9 down and 9 up and no triggers
    And the market opened at 1000
    When these orders arrive:
      | side | size | price   |
      | buy  | 2    | 990     |
      | buy  | 1    | 980     |
      | sell | 2    | 1020    |
      | sell | 1    | 1025.03 |
    And the block ends
    Then the mark price is 1004.16
