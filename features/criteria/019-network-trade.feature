@0032-PRIM-019 @shows:network-trade-unchecked
Feature: A network trade outside the bounds starts no auction
  Around 1000 the 1h trigger allows 959.45 to 1041.99. The spec forbids only the auction, so a venue may
  also hold the network's order to the bounds.

  Scenario Outline: The network's order to <side> at <price> starts no auction, where anyone else's does
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | party   | side    | size | price   | time in force |
      | maker   | <other> | 2    | <price> | GTC           |
      | network | <side>  | 1    | <price> | FOK           |
    Then it may be refused
    And the market trades continuously
    When 10s pass
    Then the market trades continuously
    When these orders arrive:
      | party  | side   | size | price   |
      | trader | <side> | 1    | <price> |
    Then the market is in a price auction of 60s

    Examples:
      | side | other | price |
      | sell | buy   | 900   |
      | buy  | sell  | 1100  |

  Scenario: The network does trade inside the bounds
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | party   | side | size | price | time in force |
      | maker   | buy  | 1    | 960   | GTC           |
      | network | sell | 1    | 960   | FOK           |
    Then the new trades total 1 at 960
    And the market trades continuously

  Scenario Outline: A trader is closed out where anyone else starts an auction
    Ann needs about 1000 of margin. A move of 35 against her leaves 900.

    Given distressed traders are closed out
    And the mark price is updated at every block end
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And these deposits are made:
      | party | amount |
      | ann   | 1250   |
      | bob   | 10000  |
      | maker | 10000  |
      | cat   | 10000  |
      | dan   | 10000  |
    And the market opened with "<buyer>" buying 10 from "<seller>" at 1000
    And these orders arrive:
      | party | side    | size | price   |
      | maker | <other> | 11   | <price> |
    When these orders arrive:
      | party | side | size | price  |
      | cat   | sell | 1    | <mark> |
      | dan   | buy  | 1    | <mark> |
    And 1s passes
    Then the mark price is <mark>
    And the market trades continuously
    When 10s pass
    Then the market trades continuously
    When these orders arrive:
      | party | side   | size | price   |
      | bob   | <side> | 1    | <price> |
    Then the market is in a price auction of 60s

    Examples:
      | buyer | seller | mark | side | other | price |
      | ann   | bob    | 965  | sell | buy   | 900   |
      | bob   | ann    | 1035 | buy  | sell  | 1100  |

  Scenario: That move does close a trader out inside the bounds
    Given distressed traders are closed out
    And the mark price is updated at every block end
    And the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And these deposits are made:
      | party | amount |
      | ann   | 1250   |
      | bob   | 10000  |
      | maker | 10000  |
      | cat   | 10000  |
      | dan   | 10000  |
    And the market opened with "ann" buying 10 from "bob" at 1000
    And these orders arrive:
      | party | side | size | price |
      | maker | buy  | 11   | 960   |
    When these orders arrive:
      | party | side | size | price |
      | cat   | sell | 1    | 965   |
      | dan   | buy  | 1    | 965   |
    And 1s passes
    And 10s pass
    Then the market trades continuously
    And these parties have:
      | party | position |
      | ann   | 0        |
