@protection:governance
Feature: Governance suspends, resumes and closes a market

  Scenario Outline: A suspended <product> market collects orders, and trades them once it is resumed
    Given a <product> market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance suspends the market
    Then the market is in a governance auction with no set end
    When these orders arrive:
      | side | size | price | time in force | refusal |
      | sell | 2    | 1010  | GTC           |         |
      | buy  | 1    | 1010  | IOC           | any     |
      | buy  | 2    | 1010  | GTC           |         |
    And 1d passes in blocks of 6h
    Then the market is in a governance auction with no set end
    And the indicative price is 1010 for 2
    And there are no new trades
    When governance resumes the market
    And 1s passes
    Then the market trades continuously
    And the new trades total 2 at 1010

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario: Only a running market can be suspended, and only a suspended one resumed
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance resumes the market
    Then it is refused
    When governance suspends the market
    And governance suspends the market
    Then it is refused
    When governance resumes the market
    And 1s passes
    Then a trade at 1010 goes through
    When governance suspends the market
    And 1s passes
    Then the market is in a governance auction with no set end

  Scenario: A suspension leaves other markets trading
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    And a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance suspends the market
    Then the market is in a governance auction
    When we turn to the market "1"
    Then a trade at 1010 goes through

  @decision @open:governance-close
  Scenario Outline: A closed <product> market trades no more, not even what its auction had matched
    Given a <product> market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance suspends the market
    And a buyer and a seller meet at 1010
    And governance closes the market
    And 1s passes
    Then the market is terminated
    And the book is empty
    And there are no new trades
    When governance resumes the market
    Then it is refused
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 1000  |
    Then it is refused

    Examples:
      | product |
      | future  |
      | spot    |

  @decision @open:governance-close
  Scenario: Closing a future at a price settles it there, whatever the bounds
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance closes the market at -1
    Then it is refused
    And the market trades continuously
    When governance closes the market at 1500
    Then the market is settled
    And the mark price is 1500
    When governance closes the market at 1400
    Then it is refused
    And the mark price is 1500

  @decision @open:governance-close
  Scenario: A future that was closed with no price can be given one later
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance closes the market
    Then the market is terminated
    When governance closes the market at 1020
    Then the market is settled
    And the mark price is 1020

  @decision @open:governance-close
  Scenario: A spot market has no price to close at
    Given a spot market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When governance closes the market at 1000
    Then it is refused
    And the market trades continuously
