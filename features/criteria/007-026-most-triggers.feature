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
