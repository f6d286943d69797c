@0032-PRIM-018 @shows:settlement-unchecked
Feature: A settlement price outside the bounds starts no auction
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Scenario Outline: The market settles at <price>, where it could not have traded
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | side | size | price   | time in force |
      | sell | 1    | <price> | GTC           |
      | buy  | 1    | <price> | IOC           |
    Then it is refused
    When trading is terminated
    And a settlement price of <price> arrives
    And 1s passes
    Then the market is settled
    And the mark price is <price>
    And there are no new trades

    Examples:
      | price |
      | 1500  |
      | 500   |

  Scenario: A settlement price that comes early does not interrupt trading
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a settlement price of 1500 arrives
    Then it may be refused
    When 10s pass
    Then a trade at 1010 goes through

  Scenario Outline: Money is settled outside the bounds
    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And these deposits are made:
      | party | amount |
      | ann   | 10000  |
      | bob   | 10000  |
    And the market opened with "ann" buying 10 from "bob" at 1000
    When these orders arrive:
      | party | side | size | price   | time in force | refusal |
      | ann   | sell | 1    | <price> | GTC           |         |
      | bob   | buy  | 1    | <price> | IOC           | any     |
    And trading is terminated
    And a settlement price of <price> arrives
    And 1s passes
    Then the market is settled
    And these parties have:
      | party | general |
      | ann   | <ann>   |
      | bob   | <bob>   |
    And there are no new trades

    Examples:
      | price | ann   | bob   |
      | 1500  | 15000 | 5000  |
      | 500   | 5000  | 15000 |
