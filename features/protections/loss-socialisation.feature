@protection:loss-socialisation
Feature: A loss beyond the pool is shared among the gains
  Each winner gets gain × collected / owed. Ann has 1800. A fall from 1000 to 700 costs her 300 a unit.

  Background:
    Given losses are socialised
    And the mark price is updated at every block end
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    And these deposits are made:
      | party | amount |
      | ann   | 1800   |
      | bob   | 10000  |
      | cat   | 10000  |
    And the market opened with "ann" buying 7 from "bob" at 1000

  Scenario Outline: With <pool> in the pool, <what happens>
    Bob is owed 2100 and Cat 900.

    Given "ann" buys 3 from "cat" at 1000
    And <pool> is paid into the market's pool
    When trading moves the mark price to 700
    Then these parties have:
      | party | total |
      | ann   | 0     |
      | bob   | <bob> |
      | cat   | <cat> |
    And the market's pool holds <left>

    Examples:
      | pool | what happens                               | bob      | cat      | left |
      | 1200 | every gain is paid in full                 | 12100    | 10900    | 0    |
      | 600  | each gain is cut to 2400 / 3000            | 11680    | 10720    | 0    |
      | 0.09 | each is rounded down, and the rest is kept | 11260.06 | 10540.02 | 0.01 |

  @decision @open:candidate-timing
  Scenario: The cut follows each gain, not each position
    Cat sold at 800, so is owed 300 to Bob's 2100. Each gets 1800 / 2400 of that.

    Given "ann" buys 3 from "cat" at 800
    When trading moves the mark price to 700
    Then these parties have:
      | party | total |
      | bob   | 11575 |
      | cat   | 10225 |

  Scenario: Other losers pay their own loss and no more
    Cat loses 900. Bob is owed 3000, and gets 1800 + 900.

    Given "cat" buys 3 from "bob" at 1000
    When trading moves the mark price to 700
    Then these parties have:
      | party | total |
      | ann   | 0     |
      | bob   | 12700 |
      | cat   | 9100  |

  Scenario: A socialised loss is not collected later
    When trading moves the mark price to 700
    And these deposits are made:
      | party | amount |
      | ann   | 5000   |
    And trading moves the mark price to 700
    Then these parties have:
      | party | total |
      | ann   | 5000  |
      | bob   | 11800 |

  Scenario: Final settlement is socialised in the same way
    Given "ann" buys 3 from "cat" at 1000
    When trading is terminated
    And a settlement price of 700 arrives
    Then these parties have:
      | party | general |
      | ann   | 0       |
      | bob   | 11260   |
      | cat   | 10540   |

  Scenario: A closeout at a poor price is socialised among those who took it
    At 850 Ann has 750 left. Cat buys her 7 at 700, so is owed 1050.

    Given distressed traders are closed out
    And closeouts are netted into one network order
    And these orders arrive:
      | party | side | size | price |
      | cat   | buy  | 7    | 700   |
    When trading moves the mark price to 850
    Then these parties have:
      | party | position | total |
      | ann   | 0        | 0     |
      | bob   | -7       | 11050 |
      | cat   | 7        | 10750 |
    And the market's pool holds 0

  Scenario: No gain is cut while a closed-out trader has margin left
    At 850 Ann has 750 left and Dan 850. Selling at 740 costs each 770, and Cat is owed 1540.

    Given distressed traders are closed out
    And closeouts are netted into one network order
    And these deposits are made:
      | party | amount |
      | dan   | 1900   |
    And "dan" buys 7 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price |
      | cat   | buy  | 14   | 740   |
    When trading moves the mark price to 850
    Then these parties have:
      | party | position | total |
      | cat   | 14       | 11540 |
    And the market's pool holds 60
