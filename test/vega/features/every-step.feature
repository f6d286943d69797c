Feature: Each of Vega's steps, with values worked out from docs/vega.md
  Most markets use the simple model, whose bounds are a sum.

  Background:
    Given the following network parameters are set:
      | name                                    | value |
      | network.markPriceUpdateMaximumFrequency | 0s    |
      | limits.markets.maxPeggedOrders          | 9     |
    And the following assets are registered:
      | id  | decimal places |
      | EUR | 2              |
    And the price monitoring named "two":
      | horizon | probability | auction extension |
      | 600     | 0.99        | 20                |
      | 900     | 0.99        | 30                |
    And the simple risk model named "fixed":
      | long | short | max move up | min move down | probability of trading |
      | 0.15 | 0.15  | 50          | -40           | 0.5                    |
    And the margin calculator named "wide":
      | search factor | initial factor | release factor |
      | 2             | 3              | 4              |
    And the composite price oracles from "0xFEED":
      | name  | price property | price type   | price decimals |
      | index | gold.price     | TYPE_INTEGER | 3              |
    And the perpetual oracles from "0xFEED":
      | name    | asset | settlement property |
      | funding | EUR   | gold.price          |
    And the markets:
      | id | asset | risk model | price monitoring | auction duration | decimal places | data source config     | tick size |
      | M  | EUR   | fixed      | two              | 2                | 2              | default-eth-for-future | 5         |
    And the parties deposit on asset's general account the following amount:
      | party | asset | amount |
      | kim   | EUR   | 1      |
    And the parties place the following orders:
      | party | market id | side | volume | price | resulting trades | type       | tif     | reference |
      | kim   | M         | buy  | 4      | 2000  | 0                | TYPE_LIMIT | TIF_GFA | first     |
      | lee   | M         | sell | 4      | 2000  | 0                | TYPE_LIMIT | TIF_GTC |           |

  Scenario: The opening auction, from Vega's first instant
    Then the market state should be "STATE_PENDING" for the market "M"
    And the starting auction time for market "M" is "1575072000000000000"
    And the ending auction time for market "M" is "1575072002000000000"
    And the market data for the market "M" should be:
      | trading mode                 | auction trigger         | mark price | indicative price | indicative volume | auction start       | auction end |
      | TRADING_MODE_OPENING_AUCTION | AUCTION_TRIGGER_OPENING | 0          | 2000             | 4                 | 1575072000000000000 | 2           |
    When the opening auction period ends for market "M"
    Then the auction ends with a traded volume of "4" at a price of "2000"
    And the trading mode should be "TRADING_MODE_CONTINUOUS" for the market "M"
    And the mark price should be "2000" for the market "M"
    And the market data for the market "M" should be:
      | open interest | last traded price | horizon | ref price | min bound | max bound |
      | 4             | 2000              | 600     | 2000      | 1960      | 2050      |
      | 4             | 2000              | 900     | 2000      | 1960      | 2050      |
    And the price monitoring bounds for the market "M" should be:
      | min bound | max bound |
      | 1960      | 2050      |

  Scenario: A refusal, a price auction and its extension
    Given the average block duration is "3"
    And the network moves ahead "1" blocks
    When the parties place the following orders:
      | party | market id | side | volume | price | resulting trades | type        | tif     | reference | error                                                       |
      | lee   | M         | sell | 2      | 2055  | 0                | TYPE_LIMIT  | TIF_GTC |           |                                                             |
      | kim   | M         | buy  | 1      | 2051  | 0                | TYPE_LIMIT  | TIF_GTC |           | OrderError: price not in tick size                          |
      | kim   | M         | buy  | 1      | 0     | 0                | TYPE_MARKET | TIF_IOC | hasty     | OrderError: non-persistent order trades out of price bounds |
      | kim   | M         | buy  | 2      | 2055  | 0                | TYPE_LIMIT  | TIF_GTC | patient   |                                                             |
      | kim   | M         | buy  | 1      | 2055  | 0                | TYPE_LIMIT  | TIF_FOK |           | fok order received during auction trading                   |
    Then the orders should have the following status:
      | party | reference | status         |
      | kim   | hasty     | STATUS_STOPPED |
      | kim   | patient   | STATUS_ACTIVE  |
    And the market state should be "STATE_SUSPENDED" for the market "M"
    When the network moves ahead "21s" with block duration of "7s"
    Then the market data for the market "M" should be:
      | trading mode                    | extension trigger     | auction end         |
      | TRADING_MODE_MONITORING_AUCTION | AUCTION_TRIGGER_PRICE | 1575072053000000000 |
    When time is updated to "2019-11-30T00:00:54Z"
    Then the following trades should be executed:
      | buyer | seller | price | size |
      | kim   | lee    | 2055  | 2    |
    And the orders should have the following states:
      | party | market id | reference | side | volume | remaining | price | status        |
      | kim   | M         | patient   | buy  | 2      | 0         | 2055  | STATUS_FILLED |

  Scenario: Icebergs, pegs, amendments and expiry
    Given the opening auction period ends for market "M"
    And the parties place the following iceberg orders:
      | party | market id | side | volume | price | type       | tif     | peak size | minimum visible size | reference |
      | kim   | M         | buy  | 20     | 1980  | TYPE_LIMIT | TIF_GTC | 6         | 2                    | berg      |
    And the parties place the following pegged orders:
      | party | market id | side | volume | pegged reference | offset | reference |
      | kim   | M         | buy  | 7      | BID              | 10     | peg       |
    And the parties place the following pegged iceberg orders:
      | party | market id | side | volume | pegged reference | offset | peak size | minimum visible size | reference |
      | kim   | M         | buy  | 30     | BID              | 15     | 9         | 2                    | deep      |
    And the parties place the following orders with ticks:
      | party | market id | side | volume | price | resulting trades | type       | tif     | reference | expires in | only |
      | lee   | M         | sell | 1      | 1980  | 1                | TYPE_LIMIT | TIF_GTC |           |            |      |
      | lee   | M         | sell | 1      | 2030  | 0                | TYPE_LIMIT | TIF_GTT | brief     | 2          | post |
    Then the market data for the market "M" should be:
      | mark price | best bid price | best offer price |
      | 1980       | 1980           | 2030             |
    And the order book should have the following volumes for market "M":
      | side | price | volume |
      | buy  | 1980  | 5      |
      | buy  | 1970  | 7      |
      | buy  | 1965  | 9      |
    When the parties amend the following orders:
      | party | reference | price | size delta | tif     |
      | kim   | berg      | 1990  | 0          | TIF_GTC |
    And the parties amend the following pegged iceberg orders:
      | party | reference | size delta | offset |
      | kim   | deep      | -27        | 25     |
    Then the order book should have the following volumes for market "M":
      | side | price | volume |
      | buy  | 1980  | 7      |
      | buy  | 1965  | 3      |
    When the parties cancel the following orders:
      | party | reference |
      | kim   | berg      |
    And the network moves ahead "2" blocks
    Then the orders should have the following status:
      | party | reference | status           |
      | kim   | berg      | STATUS_CANCELLED |
      | kim   | peg       | STATUS_PARKED    |
      | lee   | brief     | STATUS_EXPIRED   |

  Scenario: Only the market's own signers end it
    Given the opening auction period ends for market "M"
    When the oracles broadcast data signed with "0xFEED":
      | name               | value |
      | trading.terminated | true  |
    Then the market state should be "STATE_ACTIVE" for the market "M"
    When the oracles broadcast data signed with "0xCAFEDOOD":
      | name               | value |
      | trading.terminated | true  |
    Then the market state should be "STATE_TRADING_TERMINATED" for the market "M"
    And the trading mode should be "TRADING_MODE_NO_TRADING" for the market "M"
    And the parties place the following orders:
      | party | market id | side | volume | price | type       | tif     | error               |
      | kim   | M         | buy  | 1      | 2000  | TYPE_LIMIT | TIF_GTC | trading not allowed |
    When the oracles broadcast data signed with "0xDEADBEEF":
      | name             | value |
      | prices.ETH.value | 7777  |
    Then the market state should be "STATE_SETTLED" for the market "M"
    And the mark price should be "7777" for the market "M"

  Scenario: A perpetual on an oracle and a spot market, side by side
    Given the log normal risk model named "calm":
      | risk aversion | tau    | mu | r | sigma |
      | 0.01          | 0.0001 | 0  | 0 | 1.5   |
    And the price monitoring named "unchecked":
      | horizon | probability | auction extension |
      | 3600    | 0.5         | 0                 |
    And the markets:
      | id | asset | risk model | margin calculator | price monitoring | auction duration | decimal places | data source config | market type | price type | source weights | source staleness tolerance | oracle1 |
      | P  | EUR   | fixed      | wide              | two              | 1                | 2              | funding            | perp        | weight     | 0,0,1,0        | 0s,0s,1m0s,0s              | index   |
    And the spot markets:
      | id | base asset | quote asset | risk model | price monitoring | auction duration | decimal places |
      | S  | GOLD       | EUR         | calm       | default-basic    | 1                | 2              |
    And the parties place the following orders:
      | party | market id | side | volume | price  | type       | tif     |
      | kim   | P         | buy  | 1      | 2000   | TYPE_LIMIT | TIF_GTC |
      | lee   | P         | sell | 1      | 2000   | TYPE_LIMIT | TIF_GTC |
      | kim   | S         | buy  | 1      | 100000 | TYPE_LIMIT | TIF_GTC |
      | lee   | S         | sell | 1      | 100000 | TYPE_LIMIT | TIF_GTC |
    And the network moves ahead "3" blocks
    When the markets are updated:
      | id | price monitoring |
      | P  | default-basic    |
    And the spot markets are updated:
      | id | price monitoring |
      | S  | unchecked        |
    And the oracles broadcast data with block time signed with "0xFEED":
      | name       | value | time offset |
      | gold.price | 20259 | -2s         |
    And the network moves ahead "1" blocks
    Then the mark price should be "2025" for the market "P"
    # exp(-1.125 t ∓ 0.67449 × 1.5 √t), with t = 3600 / 31557600, is 0.989125 and 1.010735.
    And the market data for the market "S" should be:
      | open interest | horizon | min bound | max bound |
      | 0             | 3600    | 98913     | 101073    |
