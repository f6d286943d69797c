@protection:insurance
Feature: Insurance pools meet the losses that traders cannot
  A long position of 10 from 1000 has 1800 of margin, and loses 10 for each 1 that the price falls.
  No book here is deep enough for a closeout.

  Background:
    Given the mark price is updated at every block end

  Rule: A loss is met from margin, then the general account, then the market's pool

    Background:
      Given the next market has margin:
        | slippage | search | initial | release |
        | 0.05     | 1.1    | 1.2     | 1.4     |
      And a future market with moves of 100 down and 100 up and no triggers
      And these deposits are made:
        | party | amount |
        | ann   | 2500   |
        | bob   | 5000   |
      And 1000 is paid into the market's pool
      And the market opened with "ann" buying 10 from "bob" at 1000

    Scenario Outline: A fall to <price> reaches <source>
      When trading moves the mark price to <price>
      Then these parties have:
        | party | total |
        | ann   | <ann> |
        | bob   | <bob> |
      And the market's pool holds <pool>

      Examples:
        | price  | source                         | ann  | pool  | bob    |
        | 900    | the margin                     | 1500 | 1000  | 6000   |
        | 750    | the last of the trader's funds | 0    | 1000  | 7500   |
        | 749.99 | the pool                       | 0    | 999.9 | 7500.1 |
        | 650    | the last of the pool           | 0    | 0     | 8500   |

    Scenario: The pool meets a loss at settlement, and what is left passes to the asset
      When trading is terminated
      Then the market's pool holds 1000
      And the asset's pool holds 0
      When a settlement price of 720 arrives
      Then these parties have:
        | party | general |
        | ann   | 0       |
        | bob   | 7800    |
      And the market's pool holds 0
      And the asset's pool holds 700

    Scenario Outline: A market in <asset> <sees> what another left to its asset
      When trading is terminated
      And a settlement price of 1000 arrives
      And the next market has margin:
        | slippage | search | initial | release | asset   |
        | 0.05     | 1.1    | 1.2     | 1.4     | <asset> |
      And a future market with moves of 100 down and 100 up and no triggers
      Then the asset's pool holds <pool>
      And the market's pool holds 0

      Examples:
        | asset | sees         | pool |
        | USD   | sees         | 1000 |
        | EUR   | does not see | 0    |

    Scenario Outline: A successor with a share of <share> takes it at expiry
      Given the next market has margin:
        | slippage | search | initial | release | successor of | insurance share |
        | 0.05     | 1.1    | 1.2     | 1.4     | 1            | <share>         |
      And a future market with moves of 100 down and 100 up and no triggers
      Then the market's pool holds 0
      When we turn to the market "1"
      And trading is terminated
      And a settlement price of 1000 arrives
      Then the market's pool holds 0
      When we turn to the market "2"
      Then the market's pool holds <successor>
      And the asset's pool holds <asset>

      Examples:
        | share | successor | asset |
        | 0     | 0         | 1000  |
        | 0.25  | 250       | 750   |
        | 1     | 1000      | 0     |

    Scenario Outline: A successor is refused for <mistake>
      Given the next market has margin:
        | slippage | search | initial | release | asset   | successor of | insurance share |
        | 0.05     | 1.1    | 1.2     | 1.4     | <asset> | <parent>     | <share>         |
      When a future market with moves of 100 down and 100 up and no triggers
      Then it is refused

      Examples:
        | mistake           | asset | parent | share |
        | a share over 1    | USD   | 1      | 1.01  |
        | another asset     | EUR   | 1      | 0.5   |
        | an unknown parent | USD   | 7      | 0.5   |

    @decision @open:other-protections
    Scenario: A market does not draw on its asset's pool
      Given trading is terminated
      And a settlement price of 1000 arrives
      And the next market has margin:
        | slippage | search | initial | release |
        | 0.05     | 1.1    | 1.2     | 1.4     |
      And a future market with moves of 100 down and 100 up and no triggers
      And the market opened with "ann" buying 10 from "bob" at 1000
      When trading moves the mark price to 700
      Then these parties have:
        | party | total |
        | bob   | 7500  |
      And the asset's pool holds 1000

  Rule: A liquidity provider's shortfall is taken from their bond, with a penalty to the pool

    Background:
      Given the next market has margin:
        | slippage | search | initial | release | bond penalty |
        | 0.05     | 1.1    | 1.2     | 1.4     | 0.1          |
      And the next market monitors liquidity:
        | window | scaling factor | triggering ratio |
        | 1h     | 0.1            | 0.5              |
      And a future market with moves of 100 down and 100 up and no triggers
      And these deposits are made:
        | party | amount |
        | lp    | 2800   |
        | bob   | 5000   |
        | maker | 5000   |
      And 500 is paid into the market's pool
      And "lp" sets their stake to 1000
      And these orders arrive:
        | party | side | size | price |
        | maker | buy  | 1    | 500   |
        | maker | sell | 1    | 1500  |
      And the market opened with "lp" buying 10 from "bob" at 1000

    Scenario: A stake is paid into the bond from the general account, and back
      When "lp" sets their stake to 1000.01
      Then it is refused
      When "lp" sets their stake to 600
      Then these parties have:
        | party | general | margin | bond |
        | lp    | 400     | 1800   | 600  |

    Scenario Outline: Settling at <price> takes <taken> from the bond, and <penalty> as a penalty
      When trading is terminated
      And a settlement price of <price> arrives
      Then these parties have:
        | party | general | bond |
        | lp    | <lp>    | 0    |
        | bob   | <bob>   | 0    |
      And the asset's pool holds <pool>

      Examples:
        | price | taken | penalty | lp   | bob  | pool |
        | 820   | 0     | 0       | 1000 | 6800 | 500  |
        | 800   | 200   | 20      | 780  | 7000 | 520  |
        | 700   | 1000  | 0       | 0    | 8000 | 300  |

    Scenario: A bond that is used up no longer counts as stake
      When "bob" buys 1 from "maker" at 720
      And 1s passes
      Then these parties have:
        | party | bond |
        | lp    | 0    |
      And the market is in a liquidity auction

    @decision @open:other-protections
    Scenario Outline: At <price> the bond tops the margin up to the maintenance level, and no further
      When trading moves the mark price to <price>
      Then these parties have:
        | party | margin   | maintenance   | bond   |
        | lp    | <margin> | <maintenance> | <bond> |
      And the market's pool holds <pool>

      Examples:
        | price | margin | maintenance | bond  | pool  |
        | 970   | 1500   | 1455        | 1000  | 500   |
        | 950   | 1425   | 1425        | 862.5 | 512.5 |
