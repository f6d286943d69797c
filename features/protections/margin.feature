@protection:margin
Feature: Orders and positions are margined, and marked to market
  Both risk factors are 0.1 and the slippage is 0.05. So the maintenance margin is 0.1 of an open
  order's value at the mark price, and 0.15 of a position's. The trigger allows 900 to 1100.

  Background:
    Given the mark price is updated at every block end
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And these deposits are made:
      | party | amount |
      | ann   | 5000   |
      | bob   | 5000   |
    And the market opened with "ann" buying 10 from "bob" at 1000

  Scenario: A new position takes its initial margin from the general account
    Then these parties have:
      | party | position | general | margin | maintenance | search | initial | release |
      | ann   | 10       | 3200    | 1800   | 1500        | 1650   | 1800    | 2100    |
      | bob   | -10      | 3200    | 1800   | 1500        | 1650   | 1800    | 2100    |

  Scenario Outline: The riskier side sets the margin when <party> offers to <side> <size>
    Long: 1000 × (0.05 × long position + 0.2 × (long position + open buys)).
    Short: the same with 0.1. A side that could not come to be held needs nothing.

    When the risk factors are changed to 0.2 long and 0.1 short
    And these orders arrive:
      | party   | side   | size   | price   |
      | <party> | <side> | <size> | <price> |
    Then these parties have:
      | party   | maintenance   |
      | <party> | <maintenance> |

    Examples:
      | party | side | size | price | maintenance |
      | ann   | buy  | 5    | 950   | 3500        |
      | ann   | sell | 5    | 1050  | 2500        |
      | ann   | sell | 30   | 1050  | 3000        |
      | bob   | sell | 5    | 1050  | 2000        |
      | bob   | buy  | 10   | 950   | 1500        |
      | bob   | buy  | 11   | 950   | 2200        |

  Scenario: The maintenance margin is rounded up, and the other levels down
    62,500 × 1000 × 0.268130582 is 16,758,161.375.

    Given these deposits are made:
      | party | amount   |
      | cat   | 30000000 |
    When the risk factors are changed to 0.268130582 long and 0.1 short
    And these orders arrive:
      | party | side | size  | price |
      | cat   | buy  | 62500 | 950   |
    Then these parties have:
      | party | maintenance | search      | initial     | release     |
      | cat   | 16758161.38 | 18433977.51 | 20109793.65 | 23461425.93 |

  Scenario: A log-normal model gives the risk factors
    With volatility 1.5, tau 0.0001 and risk aversion 0.001 they are 0.0493518 long and 0.0516933 short.

    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with volatility 1.5 and no triggers
    And the market opened with "ann" buying 10 from "bob" at 1000
    Then these parties have:
      | party | maintenance |
      | ann   | 993.52      |
      | bob   | 1016.94     |

  Scenario: An order is refused unless its initial margin can be met
    Given these deposits are made:
      | party | amount  |
      | cat   | 1200    |
      | dan   | 1199.99 |
    When these orders arrive:
      | order    | party | side | size | price | refusal |
      | funded   | cat   | buy  | 10   | 950   |         |
      | one more | cat   | buy  | 1    | 950   | any     |
      | short    | dan   | sell | 10   | 950   | any     |
      | stranger | eve   | buy  | 1    | 950   | any     |
    Then these parties have:
      | party | general | margin |
      | cat   | 0       | 1200   |
      | dan   | 1199.99 | 0      |
    And there are no new trades
    And the book is:
      | order  |
      | funded |
    When the order "funded" is cancelled
    Then these parties have:
      | party | general | margin |
      | cat   | 1200    | 0      |

  Scenario: An amendment is margined in place of the order that it changes
    Given these deposits are made:
      | party | amount |
      | cat   | 1200   |
    And these orders arrive:
      | order | party | side | size | price |
      | bid   | cat   | buy  | 9    | 950   |
    When these orders are amended:
      | order | size change | refusal |
      | bid   | 2           | any     |
      | bid   | 1           |         |
    Then the book is:
      | order | remaining |
      | bid   | 10        |

  Scenario: An order that cannot be margined starts no price auction
    When these orders arrive:
      | party | side | size | price | refusal |
      | ann   | sell | 1    | 1150  |         |
      | eve   | buy  | 1    | 1150  | any     |
    Then the market trades continuously
    When these orders arrive:
      | party | side | size | price |
      | bob   | buy  | 1    | 1150  |
    Then the market is in a price auction of 60s

  Scenario: A party under its initial margin may reduce its position, but not add to it
    With risk factors of 0.4 the maintenance margin is 4500 and the initial margin 5400.

    When the risk factors are changed to 0.4 long and 0.4 short
    And these orders arrive:
      | party | side | size | price | refusal |
      | ann   | buy  | 1    | 950   | any     |
      | ann   | sell | 10   | 1050  |         |
    Then the book is:
      | side | remaining |
      | sell | 10        |

  Scenario Outline: At a mark price of <price>, <what happens>
    Ann's margin falls under the search level below 982.04. Bob's passes the release level below 975.21.

    When trading moves the mark price to <price>
    Then these parties have:
      | party | margin       | general       |
      | ann   | <ann margin> | <ann general> |
      | bob   | <bob margin> | <bob general> |

    Examples:
      | price  | what happens                    | ann margin | ann general | bob margin | bob general |
      | 982.04 | only the margin accounts move   | 1620.4     | 3200        | 1979.6     | 3200        |
      | 982.03 | the loser is topped up          | 1767.66    | 3052.64     | 1979.7     | 3200        |
      | 975.21 | the winner's margin is kept     | 1755.38    | 2996.72     | 2047.9     | 3200        |
      | 975.2  | the winner's margin is released | 1755.36    | 2996.64     | 1755.36    | 3492.64     |

  @decision @open:candidate-timing
  Scenario: Each mark price settles the move since the last, or since the trade
    Given these deposits are made:
      | party | amount |
      | cat   | 5000   |
    When trading moves the mark price to 1020
    And "cat" buys 4 from "ann" at 1030
    Then these parties have:
      | party | position | total |
      | ann   | 6        | 5200  |
      | bob   | -10      | 4800  |
      | cat   | 4        | 5000  |
    When trading moves the mark price to 1010
    Then these parties have:
      | party | total |
      | ann   | 5180  |
      | bob   | 4900  |
      | cat   | 4920  |

  @except:spec-2023
  Scenario: A mark price that is refused moves no money
    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And these deposits are made:
      | party | amount |
      | cat   | 5000   |
      | dan   | 5000   |
    And the market opened with "cat" buying 10 from "dan" at 1000
    When the oracle "feed" reports 1100
    And 1s passes
    Then these parties have:
      | party | total | maintenance |
      | cat   | 6000  | 1650        |
      | dan   | 4000  | 1650        |
    When the oracle "feed" reports 1200
    And 1s passes
    Then the market is in a price auction of 60s
    And these parties have:
      | party | total | maintenance |
      | cat   | 6000  | 1650        |
      | dan   | 4000  | 1650        |

  Scenario: A price auction moves no money until it uncrosses
    When these orders arrive:
      | party | side | size | price |
      | ann   | sell | 1    | 1150  |
      | bob   | buy  | 1    | 1150  |
    And 30s pass
    Then these parties have:
      | party | position | total |
      | ann   | 10       | 5000  |
      | bob   | -10      | 5000  |
    When 31s pass
    And the block ends
    Then these parties have:
      | party | position | total |
      | ann   | 9        | 6500  |
      | bob   | -9       | 3500  |

  Scenario: Final settlement pays the last move, closes the positions and returns the margin
    When trading moves the mark price to 1020
    And trading is terminated
    Then these parties have:
      | party | position | total |
      | ann   | 10       | 5200  |
      | bob   | -10      | 4800  |
    When a settlement price of 970 arrives
    Then these parties have:
      | party | position | general | margin |
      | ann   | 0        | 4700    | 0      |
      | bob   | 0        | 5300    | 0      |

  Scenario Outline: A second market in <asset> <shares> the general account
    Given the next market has margin:
      | slippage | search | initial | release | asset   |
      | 0.05     | 1.1    | 1.2     | 1.4     | <asset> |
    And a future market with moves of 100 down and 100 up and no triggers
    And these deposits are made:
      | party | amount |
      | ann   | 1      |
    Then these parties have:
      | party | position | general   | margin |
      | ann   | 0        | <general> | 0      |

    Examples:
      | asset | shares         | general |
      | USD   | shares         | 3201    |
      | EUR   | does not share | 1       |

  Scenario: A deposit must be positive, and not the network's
    When these deposits are made:
      | party | amount |
      | ann   | -1     |
    Then it is refused
    When these deposits are made:
      | party   | amount |
      | network | 1      |
    Then it is refused

  Scenario Outline: A market is refused for <mistake>
    Given the next market has margin:
      | slippage   | search   | initial   | release   | bond penalty |
      | <slippage> | <search> | <initial> | <release> | <penalty>    |
    When a <product> market with moves of 100 down and 100 up and no triggers
    Then it is refused

    Examples:
      | mistake               | product | slippage | search | initial | release | penalty |
      | margin on spot        | spot    | 0.05     | 1.1    | 1.2     | 1.4     | 0       |
      | negative slippage     | future  | -0.05    | 1.1    | 1.2     | 1.4     | 0       |
      | search under 1        | future  | 0.05     | 0.9    | 1.2     | 1.4     | 0       |
      | initial under search  | future  | 0.05     | 1.3    | 1.2     | 1.4     | 0       |
      | release under initial | future  | 0.05     | 1.1    | 1.5     | 1.4     | 0       |
      | a negative penalty    | future  | 0.05     | 1.1    | 1.2     | 1.4     | -0.1    |

  @decision @open:other-protections
  Scenario: Before the first mark price, a party's highest open order stands in for it
    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    When these orders arrive:
      | order | party | side | size | price |
      | high  | ann   | buy  | 1    | 2000  |
      | low   | ann   | buy  | 1    | 500   |
    Then these parties have:
      | party | maintenance |
      | ann   | 400         |
    When the order "high" is cancelled
    Then these parties have:
      | party | maintenance | margin |
      | ann   | 50          | 60     |

  @decision @open:other-protections
  Scenario: A loss that waits for the next mark price is not released
    When "bob" buys 10 from "ann" at 950
    Then these parties have:
      | party | position | general | margin |
      | ann   | 0        | 4500    | 500    |
      | bob   | 0        | 5000    | 0      |
    When the block ends
    Then these parties have:
      | party | general | margin |
      | ann   | 4500    | 0      |
      | bob   | 5500    | 0      |
