Feature: A market has at most 100 triggers
  The 2023 revision allows 5.

  @except:spec-2023
  Scenario Outline: A market can be created with 100 triggers, but not with 101
    Given a <product> market with volatility 1.5 and 100 triggers
    Then the market has 100 triggers
    Given a <product> market with volatility 1.5 and 101 triggers
    Then it is refused as too-many-triggers
    And the market does not exist

    @0032-PRIM-007
    Examples:
      | product |
      | future  |

    @0032-PRIM-026
    Examples:
      | product |
      | spot    |

  @except:spec-2023
  Scenario Outline: A market can be updated to 100 triggers, but not to 101
    Given a <product> market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the triggers are changed to 101 triggers
    Then it is refused as too-many-triggers
    And the market has 1 trigger
    When the triggers are changed to 100 triggers
    Then the market has 100 triggers

    @0032-PRIM-007
    Examples:
      | product |
      | future  |

    @0032-PRIM-026
    Examples:
      | product |
      | spot    |

  @except:spec-2023
  Scenario Outline: All 100 are monitored
    Each extends an auction by a minute, and the widest allows up to 1069.12.

    Given a <product> market with volatility 1.5 and 100 triggers
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 1s passes
    And 99m pass in blocks of 1m
    Then the market is in a price auction of 100m

    @0032-PRIM-007
    Examples:
      | product |
      | future  |

    @0032-PRIM-026
    Examples:
      | product |
      | spot    |

  @except:spec-2023 @0032-PRIM-007 @0032-PRIM-026
  Scenario: The network's default can have 100 triggers, but not 101
    When the network's default is 100 triggers
    Then it is accepted
    When the network's default is 101 triggers
    Then it is refused as too-many-triggers

  @rules:spec-2023
  Scenario Outline: A market can be created with 5 triggers, but not with 6
    Given a <product> market with volatility 1.5 and 5 triggers
    Then the market has 5 triggers
    Given a <product> market with volatility 1.5 and 6 triggers
    Then it is refused as too-many-triggers
    And the market does not exist

    @0032-PRIM-007
    Examples:
      | product |
      | future  |

    @0032-PRIM-026
    Examples:
      | product |
      | spot    |

  @rules:spec-2023
  Scenario Outline: A market can be updated to 5 triggers, but not to 6
    Given a <product> market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the triggers are changed to 6 triggers
    Then it is refused as too-many-triggers
    And the market has 1 trigger
    When the triggers are changed to 5 triggers
    Then the market has 5 triggers

    @0032-PRIM-007
    Examples:
      | product |
      | future  |

    @0032-PRIM-026
    Examples:
      | product |
      | spot    |

  @rules:spec-2023 @0032-PRIM-007 @0032-PRIM-026
  Scenario: The network's default can have 5 triggers, but not 6
    When the network's default is 5 triggers
    Then it is accepted
    When the network's default is 6 triggers
    Then it is refused as too-many-triggers
