@protection:closeouts
Feature: Distressed traders lose their orders, and then their positions
  The maintenance margin is 0.15 of a position's value and 0.1 of an open order's. Ann's 1800 is the
  initial margin on 10 at 1000. A move of 50 against her leaves 1300, where she needs 1425 or more.

  Background:
    Given distressed traders are closed out
    And closeouts are netted into one network order
    And the mark price is updated at every block end
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    And these deposits are made:
      | party | amount |
      | ann   | 1800   |
      | bob   | 50000  |
      | maker | 50000  |

  Scenario Outline: A <position> position goes to the book, and its margin to the pool
    Given the market opened with "<buyer>" buying 10 from "<seller>" at 1000
    And these orders arrive:
      | party | side   | size | price   |
      | maker | <side> | 10   | <price> |
    When trading moves the mark price to <mark>
    Then the new trades are, in any order:
      | <taker> | <giver> | size | price   |
      | maker   | network | 10   | <price> |
      | network | ann     | 10   | <price> |
    And these parties have:
      | party | position | total |
      | ann   | 0        | 0     |
      | maker | <size>   | 50100 |
    And the market's pool holds 1200
    When 10s pass
    Then the mark price is <mark>

    Examples:
      | position | buyer | seller | side | mark | price | taker  | giver  | size |
      | long     | ann   | bob    | buy  | 950  | 940   | buyer  | seller | 10   |
      | short    | bob   | ann    | sell | 1050 | 1060  | seller | buyer  | -10  |

  Scenario Outline: With <spare> more in the general account, <what happens>
    Given the market opened with "ann" buying 10 from "bob" at 1000
    And these deposits are made:
      | party | amount  |
      | ann   | <spare> |
    And these orders arrive:
      | party | side | size | price |
      | maker | buy  | 10   | 940   |
    When trading moves the mark price to 950
    Then these parties have:
      | party | position   | general | margin   |
      | ann   | <position> | 0       | <margin> |
    And the market's pool holds <pool>

    Examples:
      | spare  | what happens                       | position | margin | pool    |
      | 125    | the maintenance margin is just met | 10       | 1425   | 0       |
      | 124.99 | the trader is closed out           | 0        | 0      | 1324.99 |

  Scenario: Orders go first, and the position only if that is not enough
    With a bid for 5 Ann needs 2 × the mark price, and without it 1.5 ×. She has 2400.

    Given these deposits are made:
      | party | amount |
      | ann   | 600    |
    And the market opened with "ann" buying 10 from "bob" at 1000
    And these orders arrive:
      | order | party | side | size | price |
      | own   | ann   | buy  | 5    | 880   |
      | other | maker | buy  | 10   | 870   |
    When trading moves the mark price to 950
    Then the book is:
      | order |
      | own   |
      | other |
    When trading moves the mark price to 940
    Then the book is:
      | order |
      | other |
    And there are no new trades
    And these parties have:
      | party | position | margin | maintenance |
      | ann   | 10       | 1800   | 1410        |

  Scenario: A trader who is still short without their orders is closed out at once
    Given these deposits are made:
      | party | amount |
      | ann   | 600    |
    And the market opened with "ann" buying 10 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price |
      | ann   | buy  | 5    | 880   |
      | maker | buy  | 10   | 870   |
    When trading moves the mark price to 890
    Then the new trades are, in any order:
      | buyer   | seller  | size | price |
      | maker   | network | 10   | 870   |
      | network | ann     | 10   | 870   |
    And the book is empty
    And the market's pool holds 1100

  Scenario: Positions of +5, -4 and +2 make one network order to sell 3
    Higher risk factors distress all three. The order's average price is (2 × 990 + 960) / 3 = 980.
    Their margins are 1800 + 720 + 360, less the 60 that the maker gains.

    Given these deposits are made:
      | party | amount |
      | cat   | 720    |
      | dan   | 360    |
    And the market opened with "ann" buying 5 from "bob" at 1000
    And "bob" buys 4 from "cat" at 1000
    And "dan" buys 2 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price |
      | maker | buy  | 2    | 990   |
      | maker | buy  | 20   | 960   |
      | maker | sell | 20   | 1010  |
    When the risk factors are changed to 0.4 long and 0.4 short
    And trading moves the mark price to 1000
    Then the new trades are, in any order:
      | buyer   | seller  | size | price |
      | maker   | network | 2    | 990   |
      | maker   | network | 1    | 960   |
      | network | ann     | 5    | 980   |
      | cat     | network | 4    | 980   |
      | network | dan     | 2    | 980   |
    And these parties have:
      | party | position | total |
      | ann   | 0        | 0     |
      | cat   | 0        | 0     |
      | dan   | 0        | 0     |
      | bob   | -3       | 50000 |
      | maker | 3        | 50060 |
    And the market's pool holds 2820
    When 10s pass
    Then the mark price is 1000

  Scenario: Positions that cancel out need no book
    Given these deposits are made:
      | party | amount |
      | cat   | 1800   |
    And the market opened with "ann" buying 10 from "cat" at 1000
    When the risk factors are changed to 0.4 long and 0.4 short
    And trading moves the mark price to 1000
    Then these parties have:
      | party | position | total |
      | ann   | 0        | 0     |
      | cat   | 0        | 0     |
    And the market's pool holds 3600

  Scenario: On a thin book nothing trades, and the next mark price brings another try
    Given the market opened with "ann" buying 10 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price |
      | maker | buy  | 9    | 940   |
    When trading moves the mark price to 950
    And 10s pass
    Then there are no new trades
    And these parties have:
      | party | position | margin |
      | ann   | 10       | 1300   |
    And the market's pool holds 0
    When these orders arrive:
      | party | side | size | price |
      | maker | buy  | 1    | 930   |
    And trading moves the mark price to 950
    Then the new trades are, in any order:
      | buyer   | seller  | size | price |
      | maker   | network | 9    | 940   |
      | maker   | network | 1    | 930   |
      | network | ann     | 10   | 939   |
    And the market's pool holds 1190

  Scenario: A trader who recovers before the next try keeps the position
    Given the market opened with "ann" buying 10 from "bob" at 1000
    When trading moves the mark price to 950
    And these orders arrive:
      | party | side | size | price |
      | maker | buy  | 10   | 940   |
    And trading moves the mark price to 990
    Then there are no new trades
    And these parties have:
      | party | position | margin |
      | ann   | 10       | 1700   |

  Scenario: A batch market closes out too
    Given the next market has:
      | batch auction |
      | 10s           |
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    And the market opened with "ann" buying 10 from "bob" at 1000
    When these orders arrive:
      | party | side | size | price |
      | maker | buy  | 10   | 940   |
      | maker | buy  | 1    | 950   |
      | bob   | sell | 1    | 950   |
    And 12s pass in blocks of 1s
    Then these parties have:
      | party | position |
      | ann   | 0        |
      | maker | 11       |
    And the mark price is 950
    And the market is in a batch auction of 10s

  @decision @open:other-protections
  Scenario: An iceberg's hidden volume counts towards the book's depth
    Given the market opened with "ann" buying 10 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price | peak |
      | maker | buy  | 10   | 940   | 2    |
    When trading moves the mark price to 950
    Then these parties have:
      | party | position |
      | ann   | 0        |
      | maker | 10       |

  @decision @open:other-protections
  Scenario Outline: The average price is rounded against a <position> trader
    Given the market opened with "<buyer>" buying 10 from "<seller>" at 1000
    And these orders arrive:
      | party | side   | size | price  |
      | maker | <side> | 9    | <best> |
      | maker | <side> | 1    | <next> |
    When trading moves the mark price to <mark>
    Then the new trades are:
      | size | price  |
      | 9    | <best> |
      | 1    | <next> |
      | 10   | <next> |
    And the market's pool holds 1199.99

    Examples:
      | position | buyer | seller | side | mark | best | next    |
      | long     | ann   | bob    | buy  | 950  | 940  | 939.99  |
      | short    | bob   | ann    | sell | 1050 | 1060 | 1060.01 |
