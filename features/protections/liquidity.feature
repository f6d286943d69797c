@protection:liquidity
Feature: An illiquid market waits in an auction
  Both risk factors are 0.1 and the scaling factor is 2, so the target stake is
  open interest × mark price × 0.2. With 10 open at 1000 that is 2000, and an auction starts under 1000.

  Background:
    Given the mark price is updated at every block end
    And the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And a future market with moves of 100 down and 100 up and no triggers
    And "lp" sets their stake to 2000
    And these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 1    | 500   |
      | ask   | sell | 1    | 1500  |
    And the market opened with "ann" buying 10 from "bob" at 1000

  Scenario: The target follows the open interest and the mark price
    Then the stake is 2000 against a target of 2000
    When "cat" buys 5 from "bob" at 1100
    And the block ends
    Then the stake is 2000 against a target of 3300
    When "dan" buys 5 from "cat" at 1200
    And the block ends
    Then the stake is 2000 against a target of 3600
    And the market trades continuously

  Scenario Outline: The target takes the larger of the risk factors <long> and <short>
    When the risk factors are changed to <long> long and <short> short
    Then the stake is 2000 against a target of 3000

    Examples:
      | long | short |
      | 0.15 | 0.05  |
      | 0.05 | 0.15  |

  Scenario: The greatest open interest counts until it leaves the window
    When "bob" buys 4 from "ann" at 1000
    And 30m pass
    And "bob" buys 4 from "ann" at 1000
    And 29m pass
    Then the stake is 2000 against a target of 2000
    When 2m pass
    Then the stake is 2000 against a target of 1200
    When 30m pass
    Then the stake is 2000 against a target of 400
    When 1d passes
    Then the stake is 2000 against a target of 400

  Scenario: An auction starts under the triggering ratio, and ends only at the whole target
    When "lp" sets their stake to 1000
    And 1s passes
    Then the market trades continuously
    When "lp" sets their stake to 999.99
    And 1s passes
    Then the market is in a liquidity auction with no set end
    When "other lp" sets their stake to 1000
    And 10m pass
    Then the stake is 1999.99 against a target of 2000
    And the market is in a liquidity auction with no set end
    When "other lp" sets their stake to 1000.01
    And 2s pass in blocks of 1s
    Then the market trades continuously

  Scenario: Trading that outgrows the stake starts an auction
    When "ann" buys 10 from "bob" at 1000
    And 1s passes
    Then the market trades continuously
    When "ann" buys 1 from "bob" at 1000
    And 1s passes
    Then the stake is 2000 against a target of 4200
    And the market is in a liquidity auction

  Scenario Outline: An auction runs while there is no static <quote>
    When these orders arrive:
      | side   | size | peg     | offset |
      | <side> | 1    | <quote> | 10     |
    And the order "<quote>" is cancelled
    And 1s passes
    Then the market is in a liquidity auction with no set end
    When 10m pass
    Then the market is in a liquidity auction with no set end
    When these orders arrive:
      | side   | size | price   |
      | <side> | 1    | <price> |
    And 1s passes
    Then the market trades continuously

    Examples:
      | quote | side | price |
      | bid   | buy  | 990   |
      | ask   | sell | 1010  |

  Scenario: An order may take the last bid, and the auction comes after it
    When these orders arrive:
      | side | size | price  |
      | sell | 1    | market |
    Then the new trades total 1 at 500
    When 1s passes
    Then the market is in a liquidity auction

  Scenario: Ending the auction takes both the stake and the quotes
    When the order "bid" is cancelled
    And 1s passes
    And "lp" sets their stake to 1500
    And these orders arrive:
      | side | size | price |
      | buy  | 1    | 990   |
    And 1s passes
    Then the market is in a liquidity auction with no set end
    When "lp" sets their stake to 2000
    And 1s passes
    Then the market trades continuously

  Scenario: A bid that would go with the auction does not end it
    When the order "bid" is cancelled
    And 1s passes
    And these orders arrive:
      | side | size | price | time in force |
      | buy  | 1    | 990   | GFA           |
    And a buyer and a seller meet at 1000
    And "lp" sets their stake to 5000
    And 10s pass
    Then the market is in a liquidity auction with no set end
    And there are no new trades
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 980   |
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1000

  Scenario: The stake must meet the target that the uncrossing would bring
    15 open at 1200 need 3600.

    When "lp" sets their stake to 0
    And 1s passes
    And a buyer and a seller meet at 1200 for 5
    And "lp" sets their stake to 3599.99
    And 10s pass
    Then the market is in a liquidity auction with no set end
    And there are no new trades
    When "lp" sets their stake to 3600
    And 1s passes
    Then the market trades continuously
    And the new trades total 5 at 1200
    And the stake is 3600 against a target of 3600

  Scenario: A market that never recovers is settled from its auction, on the positions that it had
    Given the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    And these deposits are made:
      | party | amount |
      | ann   | 5000   |
      | bob   | 5000   |
      | lp    | 5000   |
    And "lp" sets their stake to 2000
    And these orders arrive:
      | order | party | side | size | price |
      | bid   | lp    | buy  | 1    | 500   |
      | ask   | lp    | sell | 1    | 1500  |
    And the market opened with "ann" buying 10 from "bob" at 1000
    When the order "bid" is cancelled
    And 1s passes
    And these orders arrive:
      | party | side | size | price |
      | ann   | sell | 10   | 1000  |
      | bob   | buy  | 10   | 1000  |
    And 30d pass in blocks of 1d
    Then the market is in a liquidity auction with no set end
    When trading is terminated
    And a settlement price of 1050 arrives
    Then the market is settled
    And there are no new trades
    And these parties have:
      | party | general | margin | bond |
      | ann   | 5500    | 0      | 0    |
      | bob   | 4500    | 0      | 0    |
      | lp    | 5000    | 0      | 0    |

  Scenario: A spot market has no open interest, so only its quotes count
    Given the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And a spot market with moves of 100 down and 100 up and no triggers
    And these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 1    | 500   |
      | ask   | sell | 1    | 1500  |
    And the market opened at 1000
    Then the stake is 0 against a target of 0
    And the market trades continuously
    When the order "ask" is cancelled
    And 1s passes
    Then the market is in a liquidity auction

  Scenario: A market that has not opted in trades with no stake and no quotes
    Given a future market with moves of 100 down and 100 up and no triggers
    And the market opened at 1000
    Then a trade at 1010 goes through
    When "lp" sets their stake to 2000
    Then it is refused

  Scenario: A stake cannot be negative, or the network's
    When "lp" sets their stake to -1
    Then it is refused
    When "network" sets their stake to 1
    Then it is refused
    And the stake is 2000 against a target of 2000

  Scenario Outline: A market is refused for <mistake>
    Given the next market monitors liquidity:
      | window   | scaling factor | triggering ratio |
      | <window> | <scaling>      | <ratio>          |
    When a future market with moves of 100 down and 100 up and no triggers
    Then it is refused

    Examples:
      | mistake               | window | scaling | ratio |
      | an empty window       | 0s     | 2       | 0.5   |
      | a scaling factor of 0 | 1h     | 0       | 0.5   |
      | a negative ratio      | 1h     | 2       | -0.01 |
      | a ratio over 1        | 1h     | 2       | 1.01  |
