# SPDX-License-Identifier: BSL-1.0

with_metis: object
