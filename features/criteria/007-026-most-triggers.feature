@0032-PRIM-007 @0032-PRIM-026
Feature: A market has at most 100 triggers
  The 2023 revision allows 5.

  @except:spec-2023 @shows:most-triggers @shows:triggers-accepted
  Scenario Outline: A market can be created with 100 triggers, but not with 101
    Given a <product> market with volatility 1.5 and 100 triggers
    Then the market has 100 triggers
    Given a <product> market with volatility 1.5 and 101 triggers
    Then it is refused
    And the market does not exist

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023 @shows:most-triggers @shows:triggers-accepted
  Scenario Outline: A market can be updated to 100 triggers, but not to 101
    Given a <product> market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the triggers are changed to 101 triggers
    Then it is refused
    And the market has 1 trigger
    When the triggers are changed to 100 triggers
    Then the market has 100 triggers

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023 @shows:most-triggers
  Scenario Outline: A market cannot get 101 triggers through the network's default
    Given the network's default is 1 trigger
    Then a default of 101 triggers is refused, or else a <product> market with volatility 1.5 that takes it

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023 @shows:auction-extension
  Scenario Outline: All 100 are monitored
    Each extends an auction by a minute, and the widest allows up to 1069.12.

    Given a <product> market with volatility 1.5 and 100 triggers
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 1s passes
    And 99m pass in blocks of 1m
    Then the market is in a price auction of 100m

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023 @shows:transaction-checked
  Scenario Outline: The 100th is breached alone by <outside>
    The horizons run from 60m to 159m. Only the longest still looks back to 1000, and allows 934.72 to 1069.12.

    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and 100 triggers
    And the market opened at 1000
    And 30s pass
    And a trade at <later> goes through
    When 158m10s pass
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | product | later | inside | outside |
      | future  | 1030  | 1069   | 1069.3  |
      | future  | 970   | 934.9  | 934.6   |
      | spot    | 1030  | 1069   | 1069.3  |
      | spot    | 970   | 934.9  | 934.6   |

  @rules:spec-2023 @shows:most-triggers @shows:triggers-accepted
  Scenario Outline: A market can be created with 5 triggers, but not with 6
    Given a <product> market with volatility 1.5 and 5 triggers
    Then the market has 5 triggers
    Given a <product> market with volatility 1.5 and 6 triggers
    Then it is refused
    And the market does not exist

    Examples:
      | product |
      | future  |
      | spot    |

  @rules:spec-2023 @shows:most-triggers @shows:triggers-accepted
  Scenario Outline: A market can be updated to 5 triggers, but not to 6
    Given a <product> market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the triggers are changed to 6 triggers
    Then it is refused
    And the market has 1 trigger
    When the triggers are changed to 5 triggers
    Then the market has 5 triggers

    Examples:
      | product |
      | future  |
      | spot    |

  @rules:spec-2023 @shows:most-triggers
  Scenario Outline: A market cannot get 6 triggers through the network's default
    Given the network's default is 1 trigger
    Then a default of 6 triggers is refused, or else a <product> market with volatility 1.5 that takes it

    Examples:
      | product |
      | future  |
      | spot    |
