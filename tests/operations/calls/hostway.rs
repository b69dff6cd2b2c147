//! A call of every operation of `hostway`.

use hostway::Client;
use hostway::jiff::civil::date;
use hostway::types::*;

use crate::case::{Case, cases, decimal, instant};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    accounts,
    attributes,
    contacts,
    invoices,
    partner_accounts,
    partner_attributes,
    payment_methods,
    products,
    reports,
    security_group_rules,
    security_groups,
    services,
    transactions,
    users,
];

fn accounts(client: &Client) -> Vec<Case> {
    let api = client.accounts();
    cases! {
        listAccounts => api.list().status(AccountStatus::Open).page(2).page_size(25),
        getAccount => api.get("fern204817"),
        updateAccount => api.update(
            "fern204817", AccountUpdate::new(AccountTargetStatus::Suspended),
        ),
        deleteAccount => api.delete("fern204817"),
        performAccountAction => api.perform(
            "fern204817",
            MigrateAccount::new()
                .action_data(
                    MigrationTarget::new().franchise("northern-retail")
                        .partner_account_id("crm-7740"),
                ),
        ),
        getAccountMigration => api.migration("fern204817"),
        getAccountDiscount => api.discount("fern204817"),
    }
}

fn attributes(client: &Client) -> Vec<Case> {
    let api = client.attributes();
    cases! {
        listAttributes => api.list("fern204817"),
        createAttribute => api.create("fern204817", NewAttribute::new("sales_region", "pacific")),
        getAttribute => api.get("fern204817", "sales_region"),
        updateAttribute => api.update(
            "fern204817", "sales_region", AttributeUpdate::new("atlantic"),
        ),
        deleteAttribute => api.delete("fern204817", "sales_region"),
    }
}

fn contacts(client: &Client) -> Vec<Case> {
    let api = client.contacts();
    cases! {
        getContacts => api.get_all("fern204817"),
        updateContacts => api.update_all(
            "fern204817",
            Contacts::new(
                Contact::new(
                    ContactName::new("Nadia", "Okafor").company("Fernway Books"),
                    ContactAddress::new("48 Alder Row", "Victoria", "CA").state_or_province("BC")
                        .postal_code("V8W1P6"),
                    ContactMedia::new("+12505550142", "nadia@fernway.example"),
                ),
                Contact::new(
                    ContactName::new("Tomas", "Lindqvist").company("Fernway Books"),
                    ContactAddress::new("48 Alder Row", "Victoria", "CA").state_or_province("BC")
                        .postal_code("V8W1P6"),
                    ContactMedia::new("+12505550142", "accounts@fernway.example"),
                ),
                Contact::new(
                    ContactName::new("Priya", "Raman").company("Fernway Books"),
                    ContactAddress::new("48 Alder Row", "Victoria", "CA").state_or_province("BC")
                        .postal_code("V8W1P6"),
                    ContactMedia::new("+12505550142", "office@fernway.example"),
                ),
                Contact::new(
                    ContactName::new("Wen", "Castillo").company("Fernway Books"),
                    ContactAddress::new("48 Alder Row", "Victoria", "CA").state_or_province("BC")
                        .postal_code("V8W1P6"),
                    ContactMedia::new("+12505550142", "ops@fernway.example"),
                ),
            ),
        ),
        performContactAction => api.perform(
            "fern204817", VerifyEmail::new(ContactType::Technical),
        ),
        getContact => api.get("fern204817", ContactType::Billing),
        updateContact => api.update(
            "fern204817", ContactType::Billing,
            Contact::new(
                ContactName::new("Tomas", "Lindqvist").company("Fernway Books"),
                ContactAddress::new("48 Alder Row", "Victoria", "CA").state_or_province("BC")
                    .postal_code("V8W1P6"),
                ContactMedia::new("+12505550142", "accounts@fernway.example"),
            ),
        ),
        getSupportSsoLink => api.support_sso_link("fern204817", ContactType::Billing),
    }
}

fn invoices(client: &Client) -> Vec<Case> {
    let api = client.invoices();
    cases! {
        listInvoices => api.list("fern204817").status(InvoiceStatus::Unpaid)
            .sort_field(InvoiceSortField::Status).sort_order(SortOrder::Descending).page(2)
            .page_size(25),
        getInvoice => api.get("fern204817", "SO-88213"),
        getInvoice(pdf) => api.get("fern204817", "SO-88213").pdf(),
        listInvoiceTransactions => api.list_transactions("fern204817", "SO-88213")
            .starts_after(date(2024, 2, 15)).starts_before(date(2024, 3, 15))
            .transaction_type(InvoiceTransactionType::Charge).allow_rollup(true)
            .sort_field(InvoiceTransactionSortField::Amount).sort_order(SortOrder::Descending)
            .page(2).page_size(25),
    }
}

fn partner_accounts(client: &Client) -> Vec<Case> {
    let api = client.partner_accounts();
    cases! {
        getPartnerAccount => api.get("crm-5521"),
        updatePartnerAccount => api.update(
            "crm-5521", AccountUpdate::new(AccountTargetStatus::Suspended),
        ),
        deletePartnerAccount => api.delete("crm-5521"),
        listPartnerAccountProducts => api.list_products("crm-5521")
            .status(ProductStatusFilter::Open).display_name("Shop front").partner_id("plan-204"),
    }
}

fn partner_attributes(client: &Client) -> Vec<Case> {
    let api = client.partner_attributes();
    cases! {
        listPartnerAttributes => api.list("crm-5521"),
        createPartnerAttribute => api.create(
            "crm-5521", NewAttribute::new("sales_region", "pacific"),
        ),
        getPartnerAttribute => api.get("crm-5521", "sales_region"),
        updatePartnerAttribute => api.update(
            "crm-5521", "sales_region", AttributeUpdate::new("atlantic"),
        ),
        deletePartnerAttribute => api.delete("crm-5521", "sales_region"),
    }
}

fn payment_methods(client: &Client) -> Vec<Case> {
    let api = client.payment_methods();
    cases! {
        listPaymentMethods => api.list("fern204817"),
        createPaymentMethod => api.create(
            "fern204817",
            NewCreditCard::new(
                "4242424242424242", "Nadia Okafor", "2031-08", "817",
                BillingAddress::new("48 Alder Row", "Victoria").state_or_province("BC")
                    .postal_code("V8W1P6").country_code("CA"),
            ).credit_card_type("visa"),
        ),
        setDefaultPaymentMethod => api.set_default(
            "fern204817",
            DefaultPaymentMethod::new(
                "https://api.hostway.com/accounts/fern204817/paymentInfo/dd-730102",
            ),
        ),
        unsetDefaultPaymentMethod => api.unset_default("fern204817"),
        getPaymentMethod => api.get("fern204817", "cc-730518"),
        deletePaymentMethod => api.delete("fern204817", "cc-730518"),
        makePayment => api.pay("fern204817", "cc-730518", Payment::new(decimal("64.35"))),
    }
}

fn products(client: &Client) -> Vec<Case> {
    let api = client.products();
    cases! {
        listProducts => api.list("fern204817").status(ProductStatusFilter::Open)
            .display_name("Shop front").partner_id("plan-204"),
        getProduct => api.get("fern204817", "fern204817-7c41").include_changes(true),
        updateProduct => api.update(
            "fern204817", "fern204817-7c41", LifecycleUpdate::new(LifecycleTargetStatus::Closed),
        ),
        performProductAction => api.perform(
            "fern204817", "fern204817-7c41",
            ChangeProduct::new(
                ProductTarget::new("https://api.hostway.com/productSpecifications/web-plus"),
            ),
        ),
    }
}

fn reports(client: &Client) -> Vec<Case> {
    let api = client.reports();
    cases! {
        getDailyBandwidth => api.daily_bandwidth(
            "fern204817", "fern204817-7c41", date(2024, 2, 1), date(2024, 2, 29),
        ).traffic_type(TrafficType::Www).show_blanks(true),
        getWeeklyBandwidth => api.weekly_bandwidth(
            "fern204817", "fern204817-7c41", date(2024, 2, 1), date(2024, 2, 29),
        ).traffic_type(TrafficType::Www).show_blanks(true),
        getMonthlyBandwidth => api.monthly_bandwidth(
            "fern204817", "fern204817-7c41", date(2024, 2, 1), date(2024, 2, 29),
        ).traffic_type(TrafficType::Www).show_blanks(true),
        getYearlyBandwidth => api.yearly_bandwidth(
            "fern204817", "fern204817-7c41", date(2024, 2, 1), date(2024, 2, 29),
        ).traffic_type(TrafficType::Www).show_blanks(true),
        getUsage => api.usage(
            "fern204817", "fern204817-7c41", date(2024, 2, 1), date(2024, 2, 29),
        ).rate(true),
    }
}

fn security_group_rules(client: &Client) -> Vec<Case> {
    let api = client.security_group_rules();
    cases! {
        createSecurityGroupRule => api.create(
            "fern204817",
            NewSecurityGroupRule::new(
                "group2024Mar05_Tq7", IpProtocol::Tcp, 443, 443, "203.0.113.0/24",
            ).action(RuleAction::Accept).priority(5),
        ),
        deleteSecurityGroupRule => api.delete("fern204817", "931"),
        createOwnSecurityGroupRule => api.create_own(
            NewSecurityGroupRule::new(
                "group2024Mar05_Tq7", IpProtocol::Tcp, 443, 443, "203.0.113.0/24",
            ).action(RuleAction::Accept).priority(5),
        ),
        deleteOwnSecurityGroupRule => api.delete_own("931"),
    }
}

fn security_groups(client: &Client) -> Vec<Case> {
    let api = client.security_groups();
    cases! {
        listSecurityGroups => api.list("fern204817"),
        createSecurityGroup => api.create(
            "fern204817",
            NewSecurityGroup::new("Web tier").description("Lets HTTPS in"),
        ),
        getSecurityGroup => api.get("fern204817", "group2024Mar05_Tq7"),
        updateSecurityGroup => api.update(
            "fern204817", "group2024Mar05_Tq7",
            SecurityGroupUpdate::new().display_name("Edge tier")
                .description("Faces the partners' network"),
        ),
        deleteSecurityGroup => api.delete("fern204817", "group2024Mar05_Tq7"),
        listOwnSecurityGroups => api.list_own(),
        createOwnSecurityGroup => api.create_own(
            NewSecurityGroup::new("Web tier").description("Lets HTTPS in"),
        ),
        getOwnSecurityGroup => api.get_own("group2024Mar05_Tq7"),
        deleteOwnSecurityGroup => api.delete_own("group2024Mar05_Tq7"),
    }
}

fn services(client: &Client) -> Vec<Case> {
    let api = client.services();
    cases! {
        listServices => api.list("fern204817", "fern204817-7c41"),
        getService => api.get("fern204817", "fern204817-7c41", "fern204817-92be")
            .include_changes(true),
        updateService => api.update(
            "fern204817", "fern204817-7c41", "fern204817-92be",
            LifecycleUpdate::new(LifecycleTargetStatus::Suspended),
        ),
        performServiceAction => api.perform(
            "fern204817", "fern204817-7c41", "fern204817-92be",
            QuoteServiceQuantity::new(QuantityChange::new(4).carry_over_discounts(true)),
        ),
    }
}

fn transactions(client: &Client) -> Vec<Case> {
    let api = client.transactions();
    cases! {
        listTransactions => api.list("fern204817").transaction_type(TransactionType::Charge)
            .sort_field(TransactionSortField::Amount).sort_order(SortOrder::Descending).page(2)
            .page_size(25),
        listTransactions(csv) => api.list("fern204817").transaction_type(TransactionType::Charge)
            .sort_field(TransactionSortField::Amount).sort_order(SortOrder::Descending).page(2)
            .page_size(25).csv(),
    }
}

fn users(client: &Client) -> Vec<Case> {
    let api = client.users();
    cases! {
        listUsers(conditional) => api.list("fern204817")
            .if_modified_since(instant("2024-03-05T09:30:00Z")),
        createUser => api.create(
            "fern204817",
            NewUser::new("wen.castillo", "lantern58moss", "first_school", "cedar hill"),
        ),
        getUser(conditional) => api.get("fern204817", "nadia.okafor")
            .if_modified_since(instant("2024-03-05T09:30:00Z")),
        updateUser => api.update(
            "fern204817", "nadia.okafor",
            UserUpdate::new("nadia.okafor").password("pebble31orchard")
                .security_question("first_pet").security_answer("biscuit"),
        ),
        deleteUser => api.delete("fern204817", "nadia.okafor"),
        updateUserCredentials => api.update_credentials(
            "fern204817", UserUpdate::new("nadia.okafor").password("harbour74quill"),
        ),
        getUserRoles(conditional) => api.roles("fern204817", "nadia.okafor")
            .if_modified_since(instant("2024-03-05T09:30:00Z")),
        setUserRoles => api.set_roles(
            "fern204817", "nadia.okafor", ["sitecontrol_account_owner".into(), "mail_admin".into()],
        ),
    }
}
