@decision @open:other-protections
Feature: A successor that has settled inherits nothing

  Scenario: The whole of the parent's pool goes to the asset's
    Given the next market has margin:
      | slippage | search | initial | release |
      | 0.05     | 1.1    | 1.2     | 1.4     |
    And a future market with moves of 100 down and 100 up and no triggers
    And 1000 is paid into the market's pool
    And the next market has margin:
      | slippage | search | initial | release | successor of | insurance share |
      | 0.05     | 1.1    | 1.2     | 1.4     | 1            | 0.25            |
    And a future market with moves of 100 down and 100 up and no triggers
    And trading is terminated
    And a settlement price of 1000 arrives
    When we turn to the market "1"
    And trading is terminated
    And a settlement price of 1000 arrives
    Then the asset's pool holds 1000
    When we turn to the market "2"
    Then the market's pool holds 0
